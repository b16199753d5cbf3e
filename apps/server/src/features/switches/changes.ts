import type { SwitchInput, SwitchPatch } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import type { Feature, Services } from "../../network/services.ts";
import { packParts, saveSnapshot } from "../../network/snapshots/snapshot.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import {
  alreadyAdded,
  connectionOf,
  deleteSwitch,
  insertSwitch,
  lockSwitches,
  updateSwitch,
} from "../../network/switches/store.ts";

async function announce({ bus, network }: Services, switchId: string, ...topics: Topic[]): Promise<void> {
  bus.publish({ topics: ["switches", "readings", ...topics], switchId });
  await network.settled();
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
  await announce(services, id);
  return services.network.get(id);
}

export async function removeSwitch(services: Services, features: readonly Feature[], id: string): Promise<void> {
  await services.db.transaction().execute(async (transaction) => {
    await lockSwitches(transaction, [id]);
    for (const feature of features) await feature.onSwitchRemoved?.(transaction, id);
    await deleteSwitch(transaction, id);
  });
  await announce(services, id, "events", "alerts");
}

/** Lets the next poll take whichever node answers. The uptime goes too: it may have been another node's. */
export async function forgetNode(services: Services, id: string): Promise<void> {
  const { db, locks, network } = services;
  await locks.run(`poll:${id}`, async () => {
    const snapshot = (await network.refresh(id))?.snapshot;
    if (!snapshot?.status) return;
    await saveSnapshot(
      db,
      id,
      snapshot.revision + 1,
      packParts({ status: { ...snapshot.status, identity: null, uptime: null } }),
    );
  });
}
