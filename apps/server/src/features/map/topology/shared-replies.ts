import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Topology } from "@trunkwatch/api/topology";
import type { Services } from "../../../network/services.ts";
import { topologyJson } from "./describe.ts";
import { FEW_SWITCHES, SHARED_MS } from "./graph.ts";

type Tag = string | undefined;

/** Each form is made when it is first asked for. */
interface Reply {
  madeAt: number;
  topology: Promise<Topology>;
  json?: Promise<Buffer>;
  gzipped?: Promise<Buffer>;
}

/** A large network's topology takes megabytes, and every wall and overview keeps asking for it. They share one reply. */
export class SharedReplies {
  readonly #byTag = new Map<Tag, Reply>();

  constructor(
    private readonly services: Pick<Services, "bus" | "clock" | "network">,
    private readonly describe: (tag: Tag) => Promise<Topology>,
  ) {
    // Polls name their switch. A change to the layout names none, and must show at once.
    services.bus.subscribe(({ topics, switchId }) => {
      if (!switchId && topics.includes("readings")) this.#byTag.clear();
    });
  }

  topology(tag: Tag): Promise<Topology> {
    return this.#replyFor(tag).topology;
  }

  json(tag: Tag): Promise<Buffer> {
    return jsonOf(this.#replyFor(tag));
  }

  gzipped(tag: Tag): Promise<Buffer> {
    const reply = this.#replyFor(tag);
    reply.gzipped ??= jsonOf(reply).then((json) => promisify(gzip)(json, { level: 1 }));
    return reply.gzipped;
  }

  #replyFor(tag: Tag): Reply {
    const now = this.services.clock.now();
    for (const [key, { madeAt }] of this.#byTag) if (Math.abs(now - madeAt) >= SHARED_MS) this.#byTag.delete(key);
    const reply = this.#byTag.get(tag) ?? { madeAt: now, topology: this.describe(tag) };
    if (this.services.network.all().length > FEW_SWITCHES) this.#byTag.set(tag, reply);
    return reply;
  }
}

function jsonOf(reply: Reply): Promise<Buffer> {
  reply.json ??= reply.topology.then(topologyJson).then((json) => Buffer.from(json));
  return reply.json;
}
