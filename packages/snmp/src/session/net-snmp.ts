import { lookup } from "node:dns/promises";
import snmp from "net-snmp";
import type { Cause } from "../problems.ts";
import type { SnmpTarget, SnmpVersion, UsmUser } from "../types.ts";
import { networkCause, outcomeOfError } from "./errors.ts";
import { Retries } from "./retries.ts";
import { ScreenedSocket } from "./socket.ts";
import type { Outcome, Request, Session, Traffic } from "./types.ts";
import { answersOf } from "./values.ts";
import type { WireMessage } from "./wire-message.ts";

/** A v3 request may take three exchanges: engine discovery, time synchronization, and itself. */
const MOST_EXCHANGES = 3;
/** The longest that a timer can wait. Timeouts and retries are left to `Retries`. */
const NEVER_MS = 2 ** 31 - 1;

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
  #retries: Retries | undefined;
  #ended: Cause | undefined;
  /** The request in flight, if it went through net-snmp. */
  #asked: { retries: number; exchanges: number; settle(outcome: Outcome): void } | undefined;
  /** The request in flight, if it came already encoded. */
  #written: { message: WireMessage; resolve(isAnswered: boolean): void } | undefined;

  constructor(target: SnmpTarget) {
    this.#target = target;
    const detail = missingSetting(target);
    if (detail) this.#ended = { code: "badTarget", detail };
  }

  send(version: SnmpVersion, request: Request, retries: number): Promise<Outcome> {
    if (this.#ended) return Promise.resolve({ kind: "fatal", cause: this.#ended });
    return new Promise((resolve) => {
      const settle = (outcome: Outcome): void => {
        if (this.#asked?.settle !== settle) return;
        this.#asked = undefined;
        this.#retries?.stop();
        resolve(outcome);
      };
      this.#asked = { retries, exchanges: 0, settle };
      this.#transmit(version, request, settle).catch((error) => this.#end(networkCause(error)));
    });
  }

  sendWritten(datagram: Buffer, message: WireMessage): Promise<boolean> {
    if (this.#ended) return Promise.resolve(false);
    if (!this.#socket) return this.#connect().then(() => this.sendWritten(datagram, message));
    return new Promise((resolve) => {
      this.#written = { message, resolve };
      this.#retries?.start(datagram, this.#target.retries, () => this.#settleWritten(false));
    });
  }

  close(): void {
    this.#end({ code: "cancelled" });
  }

  #end(cause: Cause): void {
    this.#ended ??= cause;
    this.#asked?.settle({ kind: "fatal", cause: this.#ended });
    this.#settleWritten(false);
    this.#retries?.close();
    this.#socket?.close();
  }

  #settleWritten(isAnswered: boolean): void {
    this.#retries?.stop();
    this.#written?.resolve(isAnswered);
    this.#written = undefined;
  }

  #claim(datagram: Buffer): boolean {
    if (!this.#written?.message.accept(datagram)) return false;
    this.traffic.received++;
    this.#settleWritten(true);
    return true;
  }

  #startExchange(datagram: Buffer): void {
    if (!this.#asked) return;
    if (++this.#asked.exchanges > MOST_EXCHANGES) queueMicrotask(() => this.#giveUp());
    else this.#retries?.start(datagram, this.#asked.retries, () => this.#giveUp());
  }

  #giveUp(): void {
    // Settled here and not by the cancelling, since some failures inside net-snmp never call back.
    this.#asked?.settle({ kind: "timeout" });
    for (const client of this.#clients.values()) client.cancelRequests(new Error("Timed out"));
  }

  async #connect(): Promise<ScreenedSocket | undefined> {
    const { host, port, timeoutMs, acceptOtherReplyAddress } = this.#target;
    const addresses = host ? await lookup(host, { all: true }).catch(() => []) : [];
    const peer = addresses.find(({ family }) => family === 4) ?? addresses[0];
    if (!peer) this.#end({ code: "unknownHost" });
    if (!peer || this.#ended) return undefined;
    const onFailure = (error: Error): void => this.#end(networkCause(error));
    const socket = new ScreenedSocket(peer, acceptOtherReplyAddress, this.traffic, onFailure);
    socket.claim = (datagram) => this.#claim(datagram);
    socket.on("request", (datagram: Buffer) => this.#startExchange(datagram));
    this.#retries = new Retries((datagram) => socket.transmit(datagram, port, !this.#written), timeoutMs, this.traffic);
    this.#socket = socket;
    return socket;
  }

  #createClient(version: SnmpVersion, socket: ScreenedSocket): snmp.Session {
    const { host, port, community, user } = this.#target;
    const options = { port, timeout: NEVER_MS, retries: 0, dgramModule: { createSocket: () => socket } };
    const client =
      version === "3" && user
        ? snmp.createV3Session(host, usmUser(user), { ...options, context: user.context ?? "" })
        : snmp.createSession(host, community, { ...options, version: version === "1" ? 0 : 1 });
    // Without a listener, a datagram that net-snmp cannot parse would be thrown.
    client.on("error", () => this.traffic.damaged++);
    this.#clients.set(version, client);
    return client;
  }

  async #transmit(version: SnmpVersion, request: Request, settle: (to: Outcome) => void): Promise<void> {
    const socket = this.#socket ?? (await this.#connect());
    if (!socket) return;
    const client = this.#clients.get(version) ?? this.#createClient(version, socket);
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
