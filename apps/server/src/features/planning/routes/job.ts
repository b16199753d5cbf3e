import {
  changedRoutes,
  type LinkChange,
  type RecordedLink,
  recordLink,
  routesAlike,
} from "@trunkwatch/passport/planning";
import { insertEvents } from "../../../network/events/store.ts";
import { inBatches } from "../../../platform/db/schema.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import type { Job } from "../../../platform/runtime/jobs.ts";
import { TimeSlice } from "../../../platform/runtime/paced.ts";
import { exactGraphOf } from "../../map/index.ts";
import { meshOver } from "../mesh.ts";
import type { Planner } from "../workload.ts";
import { routeEvents } from "./events.ts";
import { routingFingerprint } from "./fingerprints.ts";
import { type Links, loadLinks, logChanges, routingOf, saveLinks } from "./store.ts";

const ROUTINGS = ["pors", "pnni"] as const;
/** A link that is first recorded this soon after it was seen to come up is news. Any other was only discovered. */
const JUST_UP_MS = 600 * SECOND;
/** Comparing every link takes a steady, small part of the CPU: once a minute at 4,095 switches, or at each run up to 660. */
const REST_MS_PER_SWITCH = 15;
const EVERY_MS = 10 * SECOND;

async function currentLinks(
  { network, workload }: Planner,
  now: number,
): Promise<{ links: Links; justUp: Set<string> }> {
  const graph = await exactGraphOf(network, now);
  const links: Links = new Map();
  const justUp = new Set<string>();
  for (const routing of ROUTINGS) {
    const mesh = await workload.finish(meshOver(graph, network, { routing, serviceCategory: "cbr" }));
    for (const arcs of inBatches(mesh.trunks)) {
      await workload.pause();
      for (const arc of arcs) {
        const [key, link] = recordLink(arc);
        links.set(key, link);
        if (arc.link.sinceKnown && now - Date.parse(arc.link.since) < JUST_UP_MS) justUp.add(key);
      }
    }
  }
  return { links, justUp };
}

async function differences(stored: Links, links: Links, at: number): Promise<LinkChange[]> {
  const changes: LinkChange[] = [];
  const slice = new TimeSlice();
  await slice.each(stored, ([key, before]) => {
    const after = links.get(key) ?? null;
    if (JSON.stringify(before) !== JSON.stringify(after)) changes.push({ key, at, before, after });
  });
  await slice.each(links, ([key, after]) => {
    if (!stored.has(key)) changes.push({ key, at, before: null, after });
  });
  return changes;
}

async function recordChanges(planner: Planner): Promise<void> {
  const { db, bus, network, clock, workload } = planner;
  const now = clock.now();
  const { links, justUp } = await currentLinks(planner, now);
  const stored = await loadLinks(db);
  const changes = await differences(stored, links, now);

  // Adding a switch to Trunkwatch, or removing one, changes what is known and not the network.
  const stillPolled = ({ ends }: RecordedLink): boolean =>
    ends.every(({ switchId }) => !switchId || network.find(switchId));
  const isReal = ({ key, before, after }: LinkChange): boolean =>
    !routesAlike(before, after) && (before ? stillPolled(before) : stored.size > 0 && justUp.has(key));
  const real = new Set(changes.filter(isReal));
  for (const batch of inBatches(changes.filter((change) => !real.has(change)))) {
    await workload.pause();
    await db.transaction().execute((transaction) => saveLinks(transaction, batch));
  }
  if (real.size === 0) return;

  const events: ReturnType<typeof routeEvents> = [];
  for (const routing of ROUTINGS) {
    const own = [...real].filter((change) => routingOf(change) === routing);
    if (own.length === 0) continue;
    const moved = await workload.finish(changedRoutes(links, own, routing === "pnni" ? "cbr" : "pors"));
    events.push(...routeEvents(moved, routing));
  }
  await db.transaction().execute(async (transaction) => {
    await saveLinks(transaction, [...real]);
    await logChanges(transaction, [...real]);
    for (const { switchId, change } of events) {
      if (network.find(switchId)) await insertEvents(transaction, switchId, now, [change]);
    }
  });
  bus.publish({ topics: ["events"] });
}

/** Records the changes to links from which any route's history is replayed, and an event for each that moved routes. */
export function routeChangesJob(planner: Planner): Job {
  let recorded: string | undefined;
  let runsToSkip = 0;
  return {
    name: "route-changes",
    everyMs: EVERY_MS,
    async run(stopping) {
      if (runsToSkip-- > 0) return;
      const fingerprint = await routingFingerprint(planner.network);
      if (fingerprint === recorded) return;
      runsToSkip = Math.floor((planner.network.size * REST_MS_PER_SWITCH) / EVERY_MS);
      try {
        await recordChanges(planner);
        recorded = fingerprint;
      } catch (error) {
        if (!stopping.aborted) throw error;
      }
    },
  };
}
