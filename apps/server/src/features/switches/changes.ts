import { type SwitchInput, type SwitchPatch, switchPatchSchema } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import type { Identity } from "@trunkwatch/passport";
import { TIERS } from "@trunkwatch/passport/kinds";
import type { Feature, Services } from "../../network/services.ts";
import type { PollStatus, Snapshot, SnapshotParts } from "../../network/snapshots/snapshot.ts";
import { packParts, saveSnapshot } from "../../network/snapshots/store.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import {
  alreadyAdded,
  connectionOf,
  deleteSwitch,
  findSwitchRow,
  insertSwitch,
  lockSwitches,
  recordOf,
  type SwitchSettings,
  switchIds,
  updateSwitch,
} from "../../network/switches/store.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";

async function announce({ bus, network }: Services, switchId: string, ...topics: Topic[]): Promise<void> {
  bus.publish({ topics: ["switches", "readings", ...topics], switchId });
  await network.settled();
}

/** Announces the switches that are stored but not yet in memory. */
export async function announceNewSwitches(services: Services): Promise<void> {
  const unknown = (await switchIds(services.db)).filter((id) => !services.network.find(id));
  for await (const id of paced(unknown)) await announce(services, id);
}

export async function addSwitch(services: Services, input: SwitchInput): Promise<SwitchView> {
  const connection = connectionOf(input);
  const id = await insertSwitch(services.db, services.vault, connection, services.clock.now());
  if (!id) throw alreadyAdded(connection);
  await announce(services, id);
  return services.network.get(id);
}

export async function editSwitch(services: Services, id: string, patch: SwitchPatch): Promise<SwitchView> {
  await services.db.transaction().execute((transaction) => updateSwitch(transaction, services.vault, id, patch));
  // Pausing mutes its alerts, and tags decide which maintenance windows cover it.
  await announce(services, id, "alert-states");
  return services.network.get(id);
}

/** Changes all or none. `patchOf` answers null to leave a switch alone. Answers how many were changed. */
export async function editSwitches(
  services: Services,
  views: readonly SwitchView[],
  patchOf: (settings: SwitchSettings) => SwitchPatch | null,
): Promise<number> {
  const { db, vault, bus } = services;
  const changed: string[] = [];
  await db.transaction().execute(async (transaction) => {
    await lockSwitches(
      transaction,
      views.map(({ id }) => id),
    );
    for await (const { id, name } of paced(views)) {
      const row = await findSwitchRow(transaction, id);
      const patch = row && patchOf(recordOf(row, vault).settings);
      if (!patch) continue;
      try {
        const [issue] = switchPatchSchema.safeParse(patch).error?.issues ?? [];
        if (issue) throw new HttpError(400, issue.message);
        await updateSwitch(transaction, vault, id, patch);
      } catch (error) {
        if (!(error instanceof HttpError)) throw error;
        throw new HttpError(error.status, `${name}: ${error.message}. No switch was changed`);
      }
      changed.push(id);
    }
  });
  for await (const id of paced(changed)) await announce(services, id);
  bus.publish({ topics: ["alert-states"] });
  return changed.length;
}

export async function removeSwitch(services: Services, features: readonly Feature[], id: string): Promise<void> {
  await services.db.transaction().execute(async (transaction) => {
    await lockSwitches(transaction, [id]);
    for (const feature of features) await feature.onSwitchRemoved?.(transaction, id);
    await deleteSwitch(transaction, id);
  });
  await announce(services, id, "events", "alerts");
}

/** Readings and their ages stay. Counter baselines and the uptime go, since they may be those of a replaced node. */
function renamed(snapshot: Snapshot, status: PollStatus, identity: Identity): SnapshotParts {
  const parts: SnapshotParts = { status: { ...status, identity, uptime: null, otherNode: undefined } };
  for (const tier of TIERS) {
    const read = snapshot[tier];
    if (read) parts[tier] = { ...read, state: { ...read.state, clock: undefined, counters: undefined } };
  }
  return parts;
}

/** Takes the name that the last poll met, and no other: that is the one which the admin was shown. */
export async function acceptNodeName(services: Services, features: readonly Feature[], id: string): Promise<void> {
  const { db, locks, network } = services;
  await locks.run(`poll:${id}`, async () => {
    const snapshot = (await network.refresh(id))?.snapshot;
    const { identity, otherNode } = snapshot?.status ?? {};
    if (!snapshot?.status || !identity || !otherNode) return;
    const parts = packParts(renamed(snapshot, snapshot.status, { ...identity, nodeName: otherNode }));
    await db.transaction().execute(async (transaction) => {
      await saveSnapshot(transaction, id, snapshot.revision + 1, parts);
      for (const feature of features) await feature.onNodeRenamed?.(transaction, identity.nodeName, otherNode);
    });
    await network.refresh(id);
  });
}
