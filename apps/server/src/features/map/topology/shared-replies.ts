import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Services } from "../../../network/services.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";

/** Up to this many switches, a reply costs too little to be worth its age. */
const FEW_SWITCHES = 100;
const SHARED_MS = 3 * SECOND;

interface Encoded {
  plain: Buffer;
  gzipped: Buffer;
}

/** A large network's topology takes megabytes, and every wall and overview keeps asking for it. They share one reply. */
export class SharedReplies {
  readonly #byTag = new Map<string | undefined, { madeAt: number; reply: Promise<Encoded> }>();

  constructor(private readonly services: Pick<Services, "bus" | "clock" | "network">) {
    // Polls name their switch. A change to the layout names none, and must show at once.
    services.bus.subscribe(({ topics, switchId }) => {
      if (!switchId && topics.includes("readings")) this.#byTag.clear();
    });
  }

  get(tag: string | undefined, makeJson: () => Promise<string>): Promise<Encoded> {
    const now = this.services.clock.now();
    for (const [key, { madeAt }] of this.#byTag) if (Math.abs(now - madeAt) >= SHARED_MS) this.#byTag.delete(key);
    const reply = this.#byTag.get(tag)?.reply ?? makeJson().then(encode);
    if (!this.#byTag.has(tag) && this.services.network.all().length > FEW_SWITCHES)
      this.#byTag.set(tag, { madeAt: now, reply });
    return reply;
  }
}

async function encode(json: string): Promise<Encoded> {
  const plain = Buffer.from(json);
  return { plain, gzipped: await promisify(gzip)(plain, { level: 1 }) };
}
