import type { Db, DialectName } from "../platform/db/schema.ts";
import type { Api } from "../platform/http/api.ts";
import type { Bus } from "../platform/runtime/bus.ts";
import type { Clock } from "../platform/runtime/clock.ts";
import type { Job } from "../platform/runtime/jobs.ts";
import type { Locks } from "../platform/runtime/locks.ts";
import type { Log } from "../platform/runtime/log.ts";
import type { Vault } from "../platform/runtime/secrets.ts";
import type { Warnings } from "../platform/runtime/warnings.ts";
import type { Settings } from "../platform/settings.ts";
import type { Agents } from "./polling/agents.ts";
import type { PollStep } from "./polling/outcome.ts";
import type { Poller } from "./polling/poller.ts";
import type { Network } from "./snapshots/network.ts";

/** What the features share. wiring.ts makes them. */
export interface Services {
  settings: Settings;
  clock: Clock;
  log: Log;
  db: Db;
  dialect: DialectName;
  bus: Bus;
  locks: Locks;
  vault: Vault;
  warnings: Warnings;
  network: Network;
  agents: Agents;
  poller: Poller;
  /** Aborts when the server begins to stop. */
  stopping: AbortSignal;
}

/** What one folder adds to the server. */
export interface Feature {
  /** Under `/api/v1`. */
  routes?(api: Api): void | Promise<void>;
  /** Outside it. */
  rootRoutes?(app: Api): void | Promise<void>;
  pollStep?: PollStep;
  /** Runs in the transaction that removes a switch, before its rows go. */
  onSwitchRemoved?(transaction: Db, switchId: string): Promise<void>;
  /** Deletes what is too old. `now` is guarded against a wrong clock, so nothing else may delete by age. */
  expire?(now: number, stopping: AbortSignal): Promise<void>;
  /** Runs in the transaction that accepts a node's new name, for whatever is stored under the old one. */
  onNodeRenamed?(transaction: Db, from: string, to: string): Promise<void>;
  jobs?: Job[];
  /** Runs before the first poll and the first request. */
  start?(): Promise<void>;
  stop?(): Promise<void>;
}

export type FeatureFactory = (services: Services) => Feature;
