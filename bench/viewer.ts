import { setTimeout as sleep } from "node:timers/promises";
import type { Server } from "./processes.ts";
import { percentile, type Row, timed } from "./report.ts";

/** An open page fetches again at most this often, and in a large network there is always a change to fetch. */
const REFETCH_MS = 1000;
const BETWEEN_CLICKS_MS = 500;

/** What the overview, the map and the wall keep asking for. */
const OPEN_PAGES = { Overview: "/overview", Map: "/topology/view", Alerts: "/alerts?state=firing" };
const CLICKS = {
  Switches: "/switches",
  Trunks: "/trunks?sort=utilizationPercent&order=desc",
  Pools: "/cac-pools?sort=usedPercent&order=desc",
  Ports: "/ports",
  Circuits: "/circuits",
  Services: "/services",
  "Services, filtered": "/services?q=vcc",
  Search: "/search?q=vcc/0.40",
};

/** Keeps the overview, the map and the wall open, and meanwhile goes through the lists, search and a chart. */
export class Viewer {
  readonly clicks: Record<string, string> = { ...CLICKS };
  readonly #times = new Map<string, number[]>();
  readonly #loops: Promise<unknown>;
  #watching = true;

  constructor(private readonly server: Server) {
    const pages = Object.entries(OPEN_PAGES).map(([name, path]) => this.#repeat({ [name]: path }, REFETCH_MS));
    this.#loops = Promise.all([...pages, this.#repeat(this.clicks, BETWEEN_CLICKS_MS)]);
  }

  async #repeat(paths: Record<string, string>, everyMs: number): Promise<void> {
    while (this.#watching) {
      for (const [name, path] of Object.entries(paths)) {
        const { ms } = await timed(() => this.server.text(path));
        this.#times.set(name, [...(this.#times.get(name) ?? []), ms]);
        await sleep(Math.max(0, everyMs - ms));
        if (!this.#watching) return;
      }
    }
  }

  /** The 95th percentiles in ms, since it was last asked. */
  takeLatencies(): Row {
    const row = Object.fromEntries([...this.#times].map(([name, times]) => [name, percentile(times, 0.95)]));
    this.#times.clear();
    return row;
  }

  async leave(): Promise<void> {
    this.#watching = false;
    await this.#loops;
  }
}
