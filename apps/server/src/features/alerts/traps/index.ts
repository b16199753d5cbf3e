import type { Socket } from "node:dgram";
import { trapStatusSchema } from "@trunkwatch/api/traps";
import type { Services } from "../../../network/services.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import { createLocalLocks } from "../../../platform/runtime/locks.ts";
import type { Rereads } from "../rereads.ts";
import { loadCounts } from "./counts.ts";
import { Intake } from "./intake.ts";
import { bindTrapSockets, overflowsOf } from "./socket.ts";

const SAVE_COUNTS_MS = 2 * SECOND;

const ports = new WeakMap<Services, number>();

/** The UDP port on which a started server takes traps, which differs from the setting where that is 0. */
export function boundTrapPort(services: Services): number {
  return ports.get(services) ?? services.settings.trapPort;
}

export interface TrapReceiver {
  routes(api: Api): void;
  start(): Promise<void>;
  stop(): Promise<void>;
}

export function createTrapReceiver(services: Services, rereads: Rereads): TrapReceiver {
  const { db, bus, clock, log, settings } = services;
  const intake = new Intake(services, rereads);
  const turns = createLocalLocks();
  let sockets: Socket[] = [];
  let timer: NodeJS.Timeout | undefined;
  let overflows = 0;

  async function saveCounts(): Promise<void> {
    // A buffer overflows only when datagrams come, and then there is something to save.
    if (!intake.counts.hasUnsaved) return;
    const total = (await Promise.all(sockets.map(overflowsOf))).reduce<number>((sum, count) => sum + (count ?? 0), 0);
    if (total > overflows) intake.counts.add("overload", null, total - overflows);
    overflows = Math.max(overflows, total);
    await intake.counts.save(db, clock.now());
    bus.publish({ topics: ["traps"] });
  }

  function flush(): Promise<void> {
    return turns
      .run("counts", saveCounts)
      .catch((error: unknown) => log.error({ err: error }, "Could not store the trap counts"));
  }

  return {
    routes(api) {
      api.get(
        "/traps",
        operation("viewer", "Where traps are received, and how many were accepted and dropped", {
          response: { 200: trapStatusSchema },
        }),
        async () => {
          await flush();
          return {
            host: settings.trapHost,
            port: boundTrapPort(services),
            addresses: sockets.map((socket) => socket.address().address),
            relays: settings.trapRelays?.split(",").map((relay) => relay.trim()) ?? [],
            ...(await loadCounts(db)),
          };
        },
      );
    },
    async start() {
      const bound = await bindTrapSockets(settings.trapHost, settings.trapPort);
      ports.set(services, bound[0].address().port);
      sockets = bound;
      for (const socket of sockets) {
        socket.on("message", (bytes, { address, port }) => {
          // A response that cannot be sent is as good as lost: the inform comes again.
          const reply = (response: Buffer): void =>
            void (port > 0 && socket.send(response, port, address, () => undefined));
          intake.receive({ bytes, address, reply });
        });
        socket.on("error", (error) => log.error({ err: error }, "The trap socket failed"));
      }
      timer = setInterval(flush, SAVE_COUNTS_MS);
    },
    async stop() {
      clearInterval(timer);
      for (const socket of sockets) socket.removeAllListeners("message");
      await intake.idle();
      for (const socket of sockets.splice(0)) socket.close();
      await flush();
    },
  };
}
