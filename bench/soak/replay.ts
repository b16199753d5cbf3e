import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { HEARTBEAT_SECONDS, type Status } from "@trunkwatch/api";
import { type Wall, wallInputSchema } from "@trunkwatch/api/walls";
import type { Frame } from "./record.ts";

/** The recording, and a change of panels, repeat after this many updates. */
export const CYCLE = 50;
export const WALL_ID = "soak";

const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html" };

/** Every update has new figures, and every cycle new alerts. Names end in `#update`, which shows what has been drawn. */
function repliesAt(frames: readonly Frame[], update: number): Record<string, object> {
  const frame = frames[Math.floor(((update % CYCLE) * frames.length) / CYCLE)];
  if (!frame) throw new Error("Nothing was recorded");
  const { topology, alerts, summary, pools } = frame;
  const now = new Date().toISOString();
  const stamp = `#${String(update).padStart(6, "0")}`;
  const vary = (percent: number | null): number | null => percent && percent + (update % CYCLE) / 5 + update / 1e6;
  const panels = update % CYCLE < CYCLE - 7 ? ["map", "alerts", "trunks", "pools"] : ["alerts", "trunks", "pools"];
  const wall: Wall = {
    id: WALL_ID,
    updatedAt: now,
    ...wallInputSchema.parse({ name: "Soak", sound: true, screens: [{ panels }] }),
  };
  return {
    "/walls": { items: [wall], total: 1 },
    "/topology": {
      ...topology,
      nodes: topology.nodes.map((node) => ({ ...node, name: node.name.slice(0, 3) + stamp })),
      links: topology.links.map((link) => ({
        ...link,
        ends: link.ends.map((end) => ({ ...end, readAt: now, utilizationPercent: vary(end.utilizationPercent) })),
      })),
    },
    "/alerts": {
      ...alerts,
      items: alerts.items.map((alert) => ({ ...alert, id: `${alert.id}-${Math.floor(update / CYCLE)}`, label: stamp })),
    },
    "/alerts/summary": summary,
    "/cac-pools": {
      ...pools,
      items: pools.items.map((pool) => ({
        ...pool,
        switchName: pool.switchName + stamp,
        usedPercent: vary(pool.usedPercent),
      })),
    },
  };
}

export interface Replay {
  url: string;
  /** Resolves once the page has drawn the update. */
  play(update: number): Promise<void>;
  close(): void;
}

/** Serves the built pages and plays the recording to them as fast as they draw it, which no real network could. */
export async function startReplay(webRoot: string, frames: readonly Frame[]): Promise<Replay> {
  let replies = repliesAt(frames, 0);
  let stream: ServerResponse | undefined;
  const send = (event: string, data: object): unknown =>
    stream?.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  function beat(): void {
    const now = new Date().toISOString();
    const status: Status = {
      version: "0",
      build: "soak",
      simulated: true,
      now,
      pollingStalledSince: null,
      warnings: [],
    };
    send("status", status);
  }

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    if (pathname === "/api/v1/stream") {
      stream = response.writeHead(200, { "content-type": "text/event-stream" });
      return beat();
    }
    if (pathname.startsWith("/drawn/")) {
      server.emit(pathname);
      return response.writeHead(204).end();
    }
    const file = pathname === "/wall" ? "index.html" : pathname;
    const reply = replies[pathname.replace("/api/v1", "")];
    const body = reply ? JSON.stringify(reply) : await readFile(join(webRoot, file)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "application/json" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const heartbeat = setInterval(beat, HEARTBEAT_SECONDS * 1000);
  const address = server.address();

  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : ""}`,
    async play(update) {
      replies = repliesAt(frames, update);
      send("change", { topics: ["readings", "alerts", "walls"], switchIds: null });
      await once(server, `/drawn/${update}`, { signal: AbortSignal.timeout(60_000) }).catch(() => {
        throw new Error(`The wall did not draw update ${update}`);
      });
    },
    close() {
      clearInterval(heartbeat);
      server.close();
      server.closeAllConnections();
    },
  };
}
