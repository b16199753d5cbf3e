import { restoreState } from "@trunkwatch/passport";
import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { createServer, type Server } from "../apps/server/src/commands/server/wiring.ts";
import type { Snapshot } from "../apps/server/src/network/snapshots/snapshot.ts";
import { DEFAULT_SETTINGS } from "../apps/server/src/platform/settings.ts";
import { ringSizeFor, SWITCH_SIZE } from "./agents/model.ts";
import { onCleanUp, scratchFolder } from "./processes.ts";

const TOKEN = "planning-bench-admin-token";
const POLL_SECONDS = 60;
const ROUTING_KINDS = ["trunk", "signalling", "pnniNode", "atmInterface", "cacPool", "route", "porsConnection"];
/** A node's name, or its number in an ATM address or PNNI node id. */
const MENTION = /(?<=NODE)(\d{4})|(?<=39124F80000000000001)([\dA-F]{6})/gi;

export const nodeName = (position: number): string => `NODE${String(position + 1).padStart(4, "0")}`;

/** A switch of the ring as it would be at another position in the fleet, with its neighbours moved along. */
function movedTo(json: string, position: number, ring: number, fleet: number): Snapshot {
  const moved = json.replace(MENTION, (digits: string, name: string | undefined) => {
    const radix = name ? 10 : 16;
    const ahead = (Number.parseInt(digits, radix) - 1 - (position % ring) + ring) % ring;
    const number = ((position + (ahead > ring / 2 ? ahead - ring : ahead) + fleet) % fleet) + 1;
    return number.toString(radix).toUpperCase().padStart(digits.length, "0");
  });
  const { status, state } = JSON.parse(moved);
  return { revision: 1, status, state: { at: 0, state: restoreState(state), memory: {}, outlines: outlinesOf(state) } };
}

const outlinesOf = ({ readings }: { readings: object }): object =>
  Object.fromEntries(Object.keys(readings).map((kind) => [kind, {}]));

/** A server in this process that holds a large fleet's readings, copied from one polled ring. It polls nothing more. */
export class MemoryFleet {
  #next = 0;

  private constructor(
    readonly server: Server,
    private readonly clock: { time: number },
    private readonly snapshots: [id: string, Snapshot][],
  ) {}

  static async start(switches: number): Promise<MemoryFleet> {
    const clock = { time: Date.now(), now: (): number => clock.time };
    const ring = ringSizeFor(switches) ?? switches;
    const agents = await startNetwork(createNetwork({ switches: ring, size: { ...SWITCH_SIZE, circuits: 0 } }));
    const settings = { ...DEFAULT_SETTINGS, dataDir: scratchFolder(), adminToken: TOKEN, logLevel: "error" as const };
    const server = await createServer(settings, { clock });
    onCleanUp(server.close);
    const fleet = new MemoryFleet(server, clock, []);
    const { network } = server.services;

    // Only the ring's addresses are ever asked.
    const rows = Array.from({ length: switches }, (_, at) =>
      [nodeName(at), agents.nodes[at] ? "127.0.0.1" : "127.0.0.2", agents.nodes[at]?.port ?? at, "public"].join(),
    );
    await fleet.request("/switches/import", ["name,host,port,community", ...rows].join("\n"));
    await network.settled();
    const ids = network.all().map(({ id }) => id);
    const models: string[] = [];
    for (const id of ids.slice(0, ring)) {
      await fleet.request(`/switches/${id}/poll`, {});
      const { status, state } = network.get(id).snapshot;
      const kept = Object.entries(state?.state.readings ?? {}).filter(([kind]) => ROUTING_KINDS.includes(kind));
      models.push(JSON.stringify({ status, state: { readings: Object.fromEntries(kept) } }));
    }
    await agents.close();
    for (const [at, id] of ids.entries())
      fleet.snapshots.push([id, movedTo(models[at % ring] ?? "", at, ring, switches)]);
    return fleet;
  }

  /** `path` is under /api/v1. With a body it is a POST, of CSV if that is text. */
  async request(path: string, body?: object | string): Promise<string> {
    const type = typeof body === "string" ? "text/csv" : "application/json";
    const reply = await this.server.app.inject({
      method: body ? "POST" : "GET",
      url: `/api/v1${path}`,
      headers: { authorization: `Bearer ${TOKEN}`, "content-type": type },
      payload: body,
    });
    if (reply.statusCode >= 300) throw new Error(`${path} answered ${reply.statusCode}: ${reply.body}`);
    return reply.body;
  }

  /** Moves the server's clock on, and gives a new snapshot to each switch whose poll would have been due. */
  async pass(seconds: number): Promise<void> {
    this.clock.time += seconds * 1000;
    const due = Math.ceil((this.snapshots.length * seconds) / POLL_SECONDS);
    for (let polled = 0; polled < due; polled++) {
      const [id = "", snapshot] = this.snapshots[this.#next++ % this.snapshots.length] ?? [];
      if (!snapshot?.state || !snapshot.status) continue;
      const state = { ...snapshot.state, at: this.clock.time };
      await this.server.services.network.adopt(id, { ...snapshot, state });
    }
  }
}
