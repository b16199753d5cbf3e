import { setMaxListeners } from "node:events";
import { type OpenReader, openReader } from "@trunkwatch/snmp";
import { Agents } from "../../network/polling/agents.ts";
import { Poller } from "../../network/polling/poller.ts";
import { runScheduler } from "../../network/polling/scheduler.ts";
import type { Feature, FeatureFactory, Services } from "../../network/services.ts";
import { Follower } from "../../network/snapshots/follower.ts";
import { Network } from "../../network/snapshots/network.ts";
import type { Storage } from "../../platform/db/schema.ts";
import { openVault } from "../../platform/db/secret-key.ts";
import { openStorage } from "../../platform/db/storage.ts";
import type { Api } from "../../platform/http/api.ts";
import { type Clock, systemClock } from "../../platform/runtime/clock.ts";
import { CommandError, codeOf, messageOf } from "../../platform/runtime/errors.ts";
import { repeatJob } from "../../platform/runtime/jobs.ts";
import { createLog, type Log } from "../../platform/runtime/log.ts";
import { Warnings } from "../../platform/runtime/warnings.ts";
import type { Settings } from "../../platform/settings.ts";
import { buildApp } from "./app.ts";
import { createFeatures } from "./features.ts";

/** Not the pages' files, nor what a load balancer or an idle browser asks for. */
const SHOWS_READINGS = /\/metrics$|\/api\/v1\/(?!status$|stream$|auth\/)/;

/** What a test or the demo may put in place of the real thing, or add. */
export interface Seams {
  clock?: Clock;
  log?: Log;
  openReader?: OpenReader;
  extraFeatures?: FeatureFactory[];
}

export interface Server {
  app: Api;
  services: Services;
  features: readonly Feature[];
  /** Answers the server's URL. */
  listen(): Promise<string>;
  /** Starts the scheduled polls and the features' jobs. */
  startWork(): void;
  close(): Promise<void>;
}

type Basics = Pick<Services, "settings" | "clock" | "log" | "warnings" | "stopping">;

async function createServices(
  basics: Basics,
  storage: Storage,
  seams: Seams,
): Promise<{ services: Services; follower: Follower }> {
  const { settings, log, stopping } = basics;
  const { db, dialect, bus, locks } = storage;
  const vault = await openVault(db, settings.dataDir, settings.secretKey);
  const network = new Network(db, vault);
  const follower = new Follower({ db, network, log });
  stopping.addEventListener("abort", follower.follow(bus));
  // With a shared database other servers have gone on polling, so what is stored is not old.
  await network.load({ inherit: dialect === "sqlite" });
  const agents = new Agents(seams.openReader ?? openReader, locks, basics.clock, stopping);
  const shared = { ...basics, db, dialect, bus, locks, vault, network, agents };
  return { services: { ...shared, poller: new Poller(shared) }, follower };
}

async function listen(app: Api, { host, port }: Settings): Promise<string> {
  try {
    return await app.listen({ host, port });
  } catch (error) {
    const cause = codeOf(error) === "EADDRINUSE" ? "it is in use. Choose another with --port." : messageOf(error);
    throw new CommandError(`Cannot listen on ${host} port ${port}: ${cause}`);
  }
}

export async function createServer(settings: Settings, seams: Seams = {}): Promise<Server> {
  const log = seams.log ?? createLog(settings.logLevel);
  const clock = seams.clock ?? systemClock;
  const warnings = new Warnings(clock, log);
  const storage = await openStorage(settings, warnings);
  const stop = new AbortController();
  // Every poll in progress listens.
  setMaxListeners(0, stop.signal);
  const cleanups: (() => Promise<unknown> | undefined)[] = [storage.close];

  async function close(): Promise<void> {
    stop.abort();
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  }

  try {
    const { services, follower } = await createServices(
      { settings, clock, log, warnings, stopping: stop.signal },
      storage,
      seams,
    );
    cleanups.push(() => services.network.settled());
    const features = createFeatures(services, seams.extraFeatures ?? []);
    services.poller.steps.push(...features.flatMap((feature) => feature.pollStep ?? []));
    // Servers that start together must not both put in the defaults.
    await services.locks.run("start", async () => {
      for (const feature of features) {
        await feature.start?.();
        cleanups.push(() => feature.stop?.());
      }
    });
    const app = await buildApp(services, features);
    cleanups.push(() => app.close());
    if (services.dialect === "postgres") {
      app.addHook("preHandler", async ({ routeOptions }) => {
        if (SHOWS_READINGS.test(routeOptions.url ?? "")) await follower.wantNumbers();
      });
    }

    function startWork(): void {
      const jobs = features.flatMap((feature) => feature.jobs ?? []);
      const work = [
        runScheduler(services.poller, services, storage.shares),
        ...jobs.map((job) => repeatJob(job, services.locks, log, stop.signal)),
      ];
      cleanups.push(() => Promise.all(work));
    }

    return { app, services, features, listen: () => listen(app, settings), startWork, close };
  } catch (error) {
    await close();
    throw error;
  }
}
