import type { Cause } from "../problems.ts";
import type { SnmpValue, SnmpVersion } from "../types.ts";
import type { WireMessage } from "./wire-message.ts";

export type Request =
  | { type: "get" | "getNext"; oids: string[] }
  /** Only the last OID repeats: if several did, an agent that omits one varbind would put all later ones in the wrong columns. */
  | { type: "getBulk"; oids: string[]; repetitions: number };

export interface Answer {
  oid: string;
  /** `end` is endOfMibView; `absent` is noSuchObject or noSuchInstance. */
  value: SnmpValue | "end" | "absent" | "unreadable";
}

/** Why a request brought no answers, though the agent may answer another. */
export type Refusal =
  | { kind: "tooBig" | "timeout" | "malformed" }
  /** `blamed` is the OID that the error-index points at, which agents get wrong. */
  | { kind: "error"; status: string; blamed: string | undefined };

export type Outcome =
  /** In the order asked, followed by the repetitions. */
  | { kind: "answers"; answers: Answer[]; bytes: number }
  | Refusal
  /** No further request can succeed. */
  | { kind: "fatal"; cause: Cause };

export interface Traffic {
  sent: number;
  received: number;
  timeouts: number;
  damaged: number;
  /** The last address, other than the one asked, that a reply was ignored from. */
  otherAddress?: string;
}

/** One request at a time to one agent. `send` always settles, and never rejects. */
export interface Session {
  send(version: SnmpVersion, request: Request, retries: number): Promise<Outcome>;
  /** Sends what `message` wrote, with retries. Answers whether `message` has accepted a reply. */
  sendWritten(datagram: Buffer, message: WireMessage): Promise<boolean>;
  readonly traffic: Traffic;
  close(): void;
}
