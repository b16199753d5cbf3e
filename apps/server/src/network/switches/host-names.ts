import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { codeOf } from "../../platform/runtime/errors.ts";

/** A dead resolver takes 10 s and more to fail, which a poll that has an address to fall back on need not wait for. */
const PATIENCE_MS = 2000;

/** Where a switch's host name led. */
export interface HostAddress {
  host: string;
  /** The last good address if the lookup failed, and null if there never was one. */
  address: string | null;
  /** Why the latest lookup failed, such as `EAI_AGAIN`. */
  failure?: string;
}

/** Resolves switches' host names, and rides out a failing resolver on the last good address. */
export class HostNames {
  /** Lookups block a thread of Node's small pool, so those of one name are shared. */
  readonly #inFlight = new Map<string, Promise<HostAddress>>();

  lookup = (host: string): Promise<LookupAddress[]> => lookup(host, { all: true });

  async resolve(host: string, last: HostAddress | undefined): Promise<HostAddress> {
    if (isIP(host)) return { host, address: host };
    const answer = this.#inFlight.get(host) ?? this.#ask(host);
    const lastGood = last?.host === host ? last.address : null;
    if (lastGood === null) return answer;
    const { address, failure } = await new Promise<HostAddress>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS, { host, address: null, failure: "ETIMEOUT" });
      void answer.then(resolve).finally(() => clearTimeout(timer));
    });
    return { host, address: address ?? lastGood, failure };
  }

  #ask(host: string): Promise<HostAddress> {
    const answer = this.lookup(host)
      .then((found): HostAddress => {
        const peer = found.find(({ family }) => family === 4) ?? found[0];
        return peer ? { host, address: peer.address } : { host, address: null, failure: "ENODATA" };
      })
      .catch((error: unknown) => ({ host, address: null, failure: codeOf(error) ?? "EAI_FAIL" }))
      .finally(() => this.#inFlight.delete(host));
    this.#inFlight.set(host, answer);
    return answer;
  }
}
