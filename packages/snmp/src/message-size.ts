const DEFAULT_BYTES = 1400;
/** Every agent must accept this much (RFC 3417). */
const LEAST_BYTES = 484;
/** Each silent drop costs a round of timeouts, so those step down faster. */
const STEP = { tooBig: 0.85, silent: 0.5 };
const FORGIVEN_PER_REPLY = 0.05;

/** Learns the largest message that gets through. */
export class MessageSize {
  limit: number;
  #largestSeen = 0;
  #refusals = 0;

  constructor(remembered = DEFAULT_BYTES) {
    this.limit = Math.min(DEFAULT_BYTES, Math.max(LEAST_BYTES, remembered));
  }

  get isReduced(): boolean {
    return this.limit < DEFAULT_BYTES;
  }

  received(bytes: number): void {
    this.#largestSeen = Math.max(this.#largestSeen, bytes);
    this.limit = Math.max(this.limit, Math.min(bytes, DEFAULT_BYTES));
    if (bytes > this.limit * STEP.tooBig) this.#refusals = Math.max(0, this.#refusals - FORGIVEN_PER_REPLY);
  }

  /** One refusal may be a lost datagram or a value that grew; it takes two close together to lower the limit. */
  refused(expectedBytes: number, wasSilent: boolean): void {
    if (expectedBytes <= Math.max(this.#largestSeen, LEAST_BYTES) || ++this.#refusals < 1.5) return;
    const step = wasSilent ? STEP.silent : STEP.tooBig;
    this.limit = Math.max(LEAST_BYTES, this.#largestSeen, Math.floor(Math.min(expectedBytes, this.limit) * step));
  }
}
