import { SWITCH_DEFAULTS } from "@trunkwatch/api";
import type { AddDiscovered, AddedDiscovered } from "@trunkwatch/api/discovery";
import type { Services } from "../../network/services.ts";
import { connectionOf, insertSwitch } from "../../network/switches/store.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { announceNewSwitches } from "../switches/index.ts";
import { describeDiscovery } from "./describe.ts";
import { type DiscoveryRow, loadDiscovery, settingsOf } from "./store.ts";

function communitiesOf({ vault }: Services, row: DiscoveryRow): string[] {
  try {
    return vault.open<string[]>(row.communities).reveal();
  } catch {
    throw new HttpError(409, "The secret key has changed since this discovery. Run it again");
  }
}

/** Adds new nodes in one transaction, each with the community that it answered to. */
export async function addDiscovered(services: Services, choice: AddDiscovered): Promise<AddedDiscovered> {
  const { db, vault, clock } = services;
  const row = await loadDiscovery(db, choice.discoveryId);
  const { items } = await describeDiscovery(services, row);
  const passports = new Set(items.filter(({ nodeName }) => nodeName !== null).map(({ host }) => host));
  const stranger = choice.hosts?.find((host) => !passports.has(host));
  if (stranger) throw invalidField("hosts", `This discovery found no Passport at ${stranger}`);

  const chosen = new Set(choice.hosts ?? passports);
  const communities = communitiesOf(services, row);
  const { port, ...scanned } = settingsOf(row);
  const shared = { port, tags: choice.tags, timeoutMs: Math.max(scanned.timeoutMs, SWITCH_DEFAULTS.timeoutMs) };
  const hosts: string[] = [];
  await db.transaction().execute(async (transaction) => {
    for await (const { host, status, communityNumber } of paced(items)) {
      if (status !== "new" || !chosen.has(host)) continue;
      const connection = connectionOf({ ...shared, host, community: communities[communityNumber - 1] });
      if (await insertSwitch(transaction, vault, connection, clock.now())) hosts.push(host);
    }
  });
  await announceNewSwitches(services);
  return { added: hosts.length, hosts, tags: choice.tags };
}
