import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { MapViewQuery, Topology } from "@trunkwatch/api/topology";
import type { Services } from "../../../network/services.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import { clustered } from "./clusters.ts";
import { topologyJson, viewJson } from "./describe.ts";
import { FEW_SWITCHES } from "./graph.ts";

/** A reply costs more the larger the network, so it is shared for longer: 3 s up to 1,500 switches, and 8 s at 4,095. */
const SHARED = { leastMs: 3 * SECOND, msPerSwitch: 2 };
const MOST_BODIES = 20;

type Tag = string | undefined;

/** A reply's JSON, compressed once for all who accept that. */
export class Body {
  #gzipped: Promise<Buffer> | undefined;

  constructor(readonly json: string) {}

  gzipped(): Promise<Buffer> {
    this.#gzipped ??= promisify(gzip)(this.json, { level: 1 });
    return this.#gzipped;
  }
}

interface Shared {
  /** Undefined while it is being made. */
  madeAt?: number;
  topology: Promise<Topology>;
  bodies: Map<string, Promise<Body>>;
}

/** Every wall and overview keeps asking for the map. In a large network they share one reply for a few seconds. */
export class SharedReplies {
  readonly #byTag = new Map<Tag, Shared>();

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
    return this.#sharedFor(tag).topology;
  }

  whole(tag: Tag): Promise<Body> {
    return this.#body(tag, "whole", topologyJson);
  }

  view(query: MapViewQuery): Promise<Body> {
    return this.#body(query.tag, JSON.stringify(query), async (topology) => viewJson(await clustered(topology, query)));
  }

  #body(tag: Tag, key: string, jsonOf: (topology: Topology) => Promise<string>): Promise<Body> {
    const { topology, bodies } = this.#sharedFor(tag);
    const body = bodies.get(key) ?? topology.then(jsonOf).then((json) => new Body(json));
    if (bodies.size < MOST_BODIES) bodies.set(key, body);
    return body;
  }

  #sharedFor(tag: Tag): Shared {
    const { clock, network } = this.services;
    const now = clock.now();
    const sharedMs = Math.max(SHARED.leastMs, SHARED.msPerSwitch * network.size);
    for (const [key, { madeAt = now }] of this.#byTag) if (Math.abs(now - madeAt) >= sharedMs) this.#byTag.delete(key);
    const known = this.#byTag.get(tag);
    if (known) return known;
    const topology = this.describe(tag).finally(() => {
      shared.madeAt = clock.now();
    });
    const shared: Shared = { topology, bodies: new Map() };
    if (network.size > FEW_SWITCHES) this.#byTag.set(tag, shared);
    return shared;
  }
}
