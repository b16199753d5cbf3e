import type { Link } from "../link.ts";
import type { Cause, ProblemCode } from "../problems.ts";
import type { Answer, Refusal, Request } from "../session/types.ts";
import type { WireMessage } from "../session/wire-message.ts";

/** Something to be asked for, in a batch or alone. */
export interface Ask {
  /** The OID to send. */
  oid: string;
  /** Set when an error pointed at it; only asking for it alone shows whether that was true. */
  alone?: boolean;
  misses?: number;
}

export interface Batch {
  request: Request;
  /** One for each of the request's OIDs. */
  asks: readonly Ask[];
  /** Of the varbinds expected in the reply. */
  bytes: number;
  varbinds: number;
  /** Some values have never been seen, so tooBig says nothing about the agent's limit. */
  isGuess: boolean;
  /** Report noSuchName at once, without finding out which ask it is about. */
  expectsAbsence?: boolean;
}

export type BatchResult =
  | { kind: "answers"; answers: Answer[] }
  /** Plan again; the batcher's room, or an ask's `alone`, has changed. */
  | { kind: "again" }
  /** An ask does not exist (GET), or has nothing after it (GETNEXT). It is the only one, unless `expectsAbsence`. */
  | { kind: "noSuchName" }
  /** The batch's only ask cannot be read. */
  | { kind: "failed"; cause: Cause }
  | { kind: "stopped"; cause: Cause };

const AGAIN = { kind: "again" } as const;
const CODES: Record<Refusal["kind"], ProblemCode> = {
  error: "agentError",
  tooBig: "tooBig",
  timeout: "unanswered",
  malformed: "badReply",
};

function fits({ request, asks }: Batch, answers: readonly Answer[]): boolean {
  if (request.type === "getBulk") return answers.length > 0;
  return (
    answers.length === asks.length && (request.type !== "get" || answers.every(({ oid }, at) => oid === asks[at]?.oid))
  );
}

/** Sends the batches of one read, and narrows a refused one down until it passes or one varbind is to blame. */
export class Batcher {
  /** The most varbinds that the next reply may hold. */
  mostVarbinds = Infinity;
  readonly #link: Link;
  readonly #deadline: number;
  #trustsErrorIndex = true;
  #blamed: Ask | undefined;
  /** How many more replies to ask for without GETBULK, whose errors do not say which repetition failed. */
  #plainReplies = 0;

  constructor(link: Link, maxReadMs: number) {
    this.#link = link;
    this.#deadline = performance.now() + maxReadMs;
  }

  /** Room for varbinds in the next reply. */
  get mostBytes(): number {
    return this.#link.size.limit - this.#link.headerBytes;
  }

  get canBulk(): boolean {
    return this.#link.canBulk && this.#plainReplies <= 0;
  }

  get isV1(): boolean {
    return this.#link.isV1;
  }

  /** Nothing while the version is not known, or is 3, whose messages only net-snmp can write. */
  newMessage(): WireMessage | undefined {
    return this.#link.newMessage();
  }

  /** Whether a reply came. What to do if none did is left to `send`. */
  sendWritten(datagram: Buffer, message: WireMessage, isBulk: boolean): Promise<boolean> | false {
    return performance.now() <= this.#deadline && this.#link.exchangeWritten(datagram, message, isBulk);
  }

  async send(batch: Batch): Promise<BatchResult> {
    if (performance.now() > this.#deadline) return { kind: "stopped", cause: { code: "tooSlow" } };
    const outcome = await this.#link.exchange(batch.request);
    if (outcome.kind === "again") return AGAIN;
    if (outcome.kind === "fatal") return { kind: "stopped", cause: outcome.cause };
    if (outcome.kind !== "answers") return this.#refused(batch, outcome);
    if (!fits(batch, outcome.answers)) return this.#refused(batch, { kind: "malformed" });
    this.mostVarbinds = Math.ceil(this.mostVarbinds * 1.5);
    this.#plainReplies--;
    for (const ask of batch.asks) {
      if (ask === this.#blamed) this.#trustsErrorIndex = false;
      ask.alone = false;
    }
    return outcome;
  }

  #refused({ request, asks, bytes, varbinds, isGuess, expectsAbsence }: Batch, refusal: Refusal): BatchResult {
    if (expectsAbsence && refusal.kind === "error" && refusal.status === "noSuchName") return { kind: "noSuchName" };
    const [first] = asks;
    const isSize = refusal.kind === "tooBig" || refusal.kind === "timeout";
    if (request.type === "getBulk" && (!isSize || varbinds <= 2)) {
      this.#plainReplies = 2;
      return AGAIN;
    }
    if (first && varbinds === 1) return this.#refusedAlone(first, refusal);

    if (refusal.kind === "timeout" || (refusal.kind === "tooBig" && !isGuess)) {
      this.#link.size.refused(bytes + this.#link.headerBytes, refusal.kind === "timeout");
    } else if (refusal.kind === "error" && this.#trustsErrorIndex) {
      const blamed = asks.find(({ oid, alone }) => oid === refusal.blamed && !alone);
      if (blamed) {
        blamed.alone = true;
        this.#blamed = blamed;
        return AGAIN;
      }
    }
    this.mostVarbinds = Math.floor(varbinds / 2);
    return AGAIN;
  }

  #refusedAlone(ask: Ask, refusal: Refusal): BatchResult {
    const isChance = refusal.kind === "timeout" || refusal.kind === "malformed";
    ask.misses = (ask.misses ?? 0) + 1;
    if (isChance && ask.misses < 2) return AGAIN;
    this.mostVarbinds = Infinity;
    this.#blamed = undefined;
    if (refusal.kind !== "error") return { kind: "failed", cause: { code: CODES[refusal.kind] } };
    if (refusal.status === "noSuchName") return { kind: "noSuchName" };
    return { kind: "failed", cause: { code: CODES.error, detail: refusal.status } };
  }
}
