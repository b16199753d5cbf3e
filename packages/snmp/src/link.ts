import { MessageSize } from "./message-size.ts";
import type { Cause } from "./problems.ts";
import type { Outcome, Request, Session } from "./session/types.ts";
import { WireMessage } from "./session/wire-message.ts";
import type { AgentProfile, ReaderOptions, SnmpTarget, SnmpVersion } from "./types.ts";

/** `again`: what the agent supports has just been learned, so the request must be planned anew. */
export type Exchange = Outcome | { kind: "again" };

const SYSTEM_GROUP = "1.3.6.1.2.1.1";
const PROBE: Request = { type: "getNext", oids: [SYSTEM_GROUP] };
const BULK_PROBE: Request = { type: "getBulk", oids: [SYSTEM_GROUP], repetitions: 2 };
/** A learned limit may have been a bad spell on the network, or software since replaced. */
const RECHECK_AFTER_READERS = 100;
/** Everything in a reply but its varbinds and credentials. */
const HEADER_BYTES = { community: 32, usm: 190 };

/** Finds out, and keeps track of, whether an agent is there and what it supports. */
export class Link {
  readonly size: MessageSize;
  readonly headerBytes: number;
  /** Set once no request can succeed. */
  failure: Cause | undefined;
  readonly #session: Session;
  readonly #target: SnmpTarget;
  readonly #gate: NonNullable<ReaderOptions["gate"]>;
  readonly #remembered: AgentProfile;
  #version: SnmpVersion | undefined;
  #bulk: boolean | undefined;
  #hasAnswered = false;
  #hasAnsweredBulk = false;
  #batchSize = 0;

  constructor(session: Session, target: SnmpTarget, { profile = {}, gate = (request) => request() }: ReaderOptions) {
    const { version, community = "", user } = target;
    this.#session = session;
    this.#target = target;
    this.#gate = gate;
    this.#remembered = profile.recheckIn === 0 ? { version: profile.version } : profile;
    this.#version = version !== "auto" ? version : profile.version === "3" ? undefined : profile.version;
    this.#bulk = this.#version === profile.version ? this.#remembered.bulk : undefined;
    this.size = new MessageSize(this.#remembered.messageBytes);
    this.headerBytes =
      version === "3"
        ? HEADER_BYTES.usm + Buffer.byteLength(`${user?.name}${user?.context ?? ""}`)
        : HEADER_BYTES.community + Buffer.byteLength(community);
  }

  get canBulk(): boolean {
    return this.#version !== "1" && this.#bulk !== false;
  }

  get isV1(): boolean {
    return this.#version === "1";
  }

  profile(): AgentProfile {
    if (!this.#hasAnswered) return this.#remembered;
    const isLimited = this.size.isReduced || (this.#bulk === false && !this.isV1);
    const bulk = this.isV1 ? false : this.#bulk;
    return {
      version: this.#version,
      ...(bulk !== undefined && { bulk }),
      messageBytes: this.size.limit,
      batchSize: this.#batchSize,
      ...(isLimited && { recheckIn: (this.#remembered.recheckIn ?? RECHECK_AFTER_READERS) - 1 }),
    };
  }

  /** A `timeout` from here means that the agent is alive and dropped this request. */
  async exchange(request: Request): Promise<Exchange> {
    const outcome = await this.#attempt(request);
    return this.failure && outcome.kind !== "answers" ? { kind: "fatal", cause: this.failure } : outcome;
  }

  newMessage(): WireMessage | undefined {
    const { community } = this.#target;
    return community && this.#version && this.#version !== "3" ? new WireMessage(this.#version, community) : undefined;
  }

  /** Whether `message` now holds the reply. */
  async exchangeWritten(datagram: Buffer, message: WireMessage, isBulk: boolean): Promise<boolean> {
    if (this.failure) return false;
    const isAnswered = await this.#gate(() => this.#session.sendWritten(datagram, message)).catch(() => false);
    if (!isAnswered) return false;
    this.#hasAnswered = true;
    if (message.errorStatus !== 0) return true;
    this.size.received(message.reply.length);
    this.#batchSize = Math.max(this.#batchSize, message.varbinds);
    if (isBulk && message.varbinds > 0) this.#bulk = this.#hasAnsweredBulk = true;
    return true;
  }

  async #attempt(request: Request): Promise<Exchange> {
    const version = this.#version;
    if (!version) {
      await this.#discover(this.#target.retries);
      return { kind: "again" };
    }
    const outcome = await this.#send(version, request);
    if (outcome.kind === "answers" || outcome.kind === "tooBig") return outcome;
    if (outcome.kind === "timeout") await this.#checkAlive(version);
    if (this.#version !== version) return { kind: "again" };
    if (request.type !== "getBulk" || this.#hasAnsweredBulk) return outcome;
    const probed = await this.#send(version, BULK_PROBE);
    if (this.#hasAnsweredBulk || this.failure) return outcome;
    if (probed.kind === "timeout") await this.#checkAlive(version);
    if (!this.failure) this.#bulk = false;
    return { kind: "again" };
  }

  async #checkAlive(version: SnmpVersion): Promise<void> {
    // An agent that has said nothing so far has had its round of retries: one small request settles it.
    if (!this.#hasAnswered && this.#target.version === "auto") return this.#discover(0);
    const hadAnswered = this.#hasAnswered;
    const retries = hadAnswered ? this.#target.retries + 1 : 0;
    if (!(await this.#answersProbe(version, retries))) this.#giveUp(hadAnswered);
  }

  async #discover(retries: number): Promise<void> {
    for (let attempt = 0; attempt <= retries; attempt++) {
      for (const version of ["2c", "1"] as const) {
        if (!(await this.#answersProbe(version, 0))) continue;
        // The v2c request may just have been lost, and settling for v1 is for good.
        const isUpgrade = version === "1" && this.#version !== "1" && (await this.#answersProbe("2c", 0));
        const found = isUpgrade ? "2c" : version;
        if (found !== this.#version) this.#bulk = undefined;
        this.#version = found;
        return;
      }
    }
    this.#giveUp(false);
  }

  async #answersProbe(version: SnmpVersion, retries: number): Promise<boolean> {
    const { kind } = await this.#send(version, PROBE, retries);
    return kind !== "timeout" && kind !== "fatal" && kind !== "malformed";
  }

  #giveUp(hadAnswered: boolean): void {
    const { otherAddress, received } = this.#session.traffic;
    if (hadAnswered) this.failure ??= { code: "wentSilent" };
    else if (otherAddress) this.failure ??= { code: "otherAddress", detail: otherAddress };
    // Engine discovery needs no credentials, and some agents then drop a request whose credentials are wrong.
    else this.failure ??= { code: this.#version === "3" && received > 0 ? "v3Ignored" : "timeout" };
  }

  async #send(version: SnmpVersion, request: Request, retries = this.#target.retries): Promise<Outcome> {
    if (this.failure) return { kind: "fatal", cause: this.failure };
    const outcome = await this.#gate(() => this.#session.send(version, request, retries)).catch(
      (): Outcome => ({ kind: "fatal", cause: { code: "cancelled" } }),
    );
    if (outcome.kind === "fatal") this.failure = outcome.cause;
    else if (outcome.kind !== "timeout" && outcome.kind !== "malformed") this.#hasAnswered = true;
    if (outcome.kind === "answers") {
      this.size.received(outcome.bytes);
      this.#batchSize = Math.max(this.#batchSize, outcome.answers.length);
      if (request.type === "getBulk" && outcome.answers.length > 0) this.#bulk = this.#hasAnsweredBulk = true;
    }
    return outcome;
  }
}
