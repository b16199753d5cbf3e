import { lookup } from "node:dns/promises";
import snmp from "net-snmp";
import type { Cause } from "../problems.ts";
import type { SnmpTarget, SnmpVersion, UsmUser } from "../types.ts";
import { networkCause, outcomeOfError } from "./errors.ts";
import { ScreenedSocket } from "./socket.ts";
import type { Outcome, Request, Session, Traffic } from "./types.ts";
import { answersOf } from "./values.ts";
import type { WireMessage } from "./wire-message.ts";
import { WrittenRequests } from "./written.ts";

/** A v3 request may take three exchanges: engine discovery, time synchronization, and itself. */
const MOST_EXCHANGES = 3;
const DEADLINE_SLACK_MS = 1000;

function usmUser({ name, authProtocol = "sha", authKey, privProtocol = "aes", privKey }: UsmUser): snmp.User {
  if (!authKey) return { name, level: snmp.SecurityLevel.noAuthNoPriv };
  const authenticated = { name, authKey, authProtocol: snmp.AuthProtocols[authProtocol] };
  if (!privKey) return { ...authenticated, level: snmp.SecurityLevel.authNoPriv };
  const privacy = { privKey, privProtocol: snmp.PrivProtocols[privProtocol] };
  return { ...authenticated, ...privacy, level: snmp.SecurityLevel.authPriv };
}

function missingSetting({ version, community, user }: SnmpTarget): string | undefined {
  // net-snmp would quietly send "public".
  if (version !== "3") return community ? undefined : "no community";
  if (!user?.name) return "no SNMPv3 user";
  return user.privKey && !user.authKey ? "privacy needs an authentication key" : undefined;
}

/** Uses only net-snmp's single requests: a repeated OID hangs its walks, and one that stops early looks complete. */
export class NetSnmpSession implements Session {
  readonly traffic: Traffic = { sent: 0, received: 0, timeouts: 0, damaged: 0 };
  readonly #target: SnmpTarget;
  readonly #clients = new Map<SnmpVersion, snmp.Session>();
  #socket: ScreenedSocket | undefined;
  #written: WrittenRequests | undefined;
  #ended: Cause | undefined;
  #settle: ((outcome: Outcome) => void) | undefined;

  constructor(target: SnmpTarget) {
    this.#target = target;
    const detail = missingSetting(target);
    if (detail) this.#ended = { code: "badTarget", detail };
  }

  send(version: SnmpVersion, request: Request, retries: number): Promise<Outcome> {
    if (this.#ended) return Promise.resolve({ kind: "fatal", cause: this.#ended });
    return new Promise((resolve) => {
      // Some failures inside net-snmp never call back.
      const deadlineMs = MOST_EXCHANGES * (retries + 1) * this.#target.timeoutMs + DEADLINE_SLACK_MS;
      const deadline = setTimeout(() => settle({ kind: "timeout" }), deadlineMs);
      const settle = (outcome: Outcome): void => {
        clearTimeout(deadline);
        if (outcome.kind === "timeout") this.traffic.timeouts++;
        resolve(outcome);
      };
      this.#settle = settle;
      this.#transmit(version, request, retries, settle).catch((error) => this.#end(networkCause(error)));
    });
  }

  sendWritten(datagram: Buffer, message: WireMessage): Promise<boolean> {
    if (this.#ended) return Promise.resolve(false);
    if (!this.#socket) return this.#connect().then(() => this.sendWritten(datagram, message));
    this.#written ??= new WrittenRequests(this.#socket, this.#target, this.traffic);
    return this.#written.send(datagram, message);
  }

  close(): void {
    this.#end({ code: "cancelled" });
  }

  #end(cause: Cause): void {
    this.#ended ??= cause;
    this.#settle?.({ kind: "fatal", cause: this.#ended });
    this.#written?.close();
    this.#socket?.close();
  }

  async #connect(): Promise<ScreenedSocket | undefined> {
    const { host, acceptOtherReplyAddress } = this.#target;
    const addresses = host ? await lookup(host, { all: true }).catch(() => []) : [];
    const peer = addresses.find(({ family }) => family === 4) ?? addresses[0];
    if (!peer) this.#end({ code: "unknownHost" });
    if (!peer || this.#ended) return undefined;
    const onFailure = (error: Error): void => this.#end(networkCause(error));
    this.#socket ??= new ScreenedSocket(peer, acceptOtherReplyAddress, this.traffic, onFailure);
    return this.#socket;
  }

  #createClient(version: SnmpVersion, socket: ScreenedSocket): snmp.Session {
    const { host, port, timeoutMs, community, user } = this.#target;
    const options = { port, timeout: timeoutMs, dgramModule: { createSocket: () => socket } };
    const client =
      version === "3" && user
        ? snmp.createV3Session(host, usmUser(user), { ...options, context: user.context ?? "" })
        : snmp.createSession(host, community, { ...options, version: version === "1" ? 0 : 1 });
    // Without a listener, a datagram that net-snmp cannot parse would be thrown.
    client.on("error", () => this.traffic.damaged++);
    this.#clients.set(version, client);
    return client;
  }

  async #transmit(
    version: SnmpVersion,
    request: Request,
    retries: number,
    settle: (to: Outcome) => void,
  ): Promise<void> {
    const socket = this.#socket ?? (await this.#connect());
    if (!socket) return;
    // net-snmp retries under the same request id, so a late reply to an earlier try still counts.
    const client = Object.assign(this.#clients.get(version) ?? this.#createClient(version, socket), { retries });
    const onReply = (error: Error | null, varbinds: (snmp.Varbind | snmp.Varbind[])[] = []): void => {
      if (error) {
        settle(outcomeOfError(error));
        return;
      }
      const { bytes, repairs } = socket.reply;
      settle({ kind: "answers", answers: answersOf(varbinds, repairs), bytes });
    };
    if (request.type === "getBulk") client.getBulk(request.oids, request.oids.length - 1, request.repetitions, onReply);
    else client[request.type](request.oids, onReply);
  }
}
