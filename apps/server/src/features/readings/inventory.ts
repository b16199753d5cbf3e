import type { List } from "@trunkwatch/api";
import type { CsvCell } from "@trunkwatch/api/csv";
import type { CardRole, InventoryItem, InventoryQuery, InventorySummary } from "@trunkwatch/api/inventory";
import { compareNames, type Health, type ReadingOf } from "@trunkwatch/passport/kinds";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { pageSlice } from "../../platform/runtime/paced.ts";
import { cellOf } from "./csv.ts";
import { wordsOf } from "./matching.ts";
import { Ranking } from "./ranking.ts";

const roleByHealth = (health: Health): CardRole =>
  health === "down" || health === "locked" ? "outOfService" : "active";

function roleOf({ health, failureCause, standbyStatus }: ReadingOf<"card">): CardRole {
  if (failureCause === "notConfigured") return "unprovisioned";
  const role = roleByHealth(health);
  return role === "active" && standbyStatus?.endsWith("Standby") ? "standby" : role;
}

/** A switch's processor cards and fabric cards. Empty slots and buses are no stock. */
function itemsOf(view: SwitchView, now: number): InventoryItem[] {
  const [shelf] = view.readings("shelf");
  const allStale = view.isStale("card", now);
  const shared = {
    switchId: view.id,
    switchName: view.name,
    location: shelf?.location ?? null,
    software: shelf?.software ?? [],
    patches: shelf?.patches ?? [],
  };
  const cards = view.readings("card").flatMap((card) => {
    const { name, cardType, productCode, serialNumber, health, readAt } = card;
    const item = { name, cardType, productCode, serialNumber, health, readAt, role: roleOf(card) };
    return card.empty ? [] : { ...shared, ...item, stale: allStale || card.stale };
  });
  const fabrics = shelf?.backplane?.flatMap(({ name, health, fault, productCode, serialNumber }) => {
    if (!name.includes("FabricCard") || fault?.includes("not inserted")) return [];
    const item = { name, cardType: "Fabric card", productCode, serialNumber, health, role: roleByHealth(health) };
    return { ...shared, ...item, readAt: shelf.readAt, stale: allStale || shelf.stale };
  });
  return [...cards, ...(fabrics ?? [])];
}

function* itemsOfAll(views: readonly SwitchView[], now: number): Generator<InventoryItem> {
  for (const view of views) yield* itemsOf(view, now);
}

function hasWords(item: InventoryItem, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const { switchName, name, cardType, productCode, serialNumber, location, software, patches } = item;
  const text = [switchName, name, cardType, productCode, serialNumber, location, ...software, ...patches].join("\n");
  return words.every((word) => text.toLowerCase().includes(word));
}

export async function listInventory(
  network: Network,
  query: Partial<InventoryQuery>,
  now: number,
): Promise<List<InventoryItem>> {
  const { offset = 0, limit = Infinity, sort = "switchName", role, cardType, software } = query;
  const words = wordsOf(query.q);
  const ranking = new Ranking<InventoryItem>(offset + limit, query.order);
  await pageSlice().each(itemsOfAll(network.all(query), now), (item) => {
    if ((role && item.role !== role) || (cardType && item.cardType !== cardType)) return;
    if (software && !item.software.includes(software) && !item.patches.includes(software)) return;
    if (hasWords(item, words)) ranking.offer(sort === "software" ? item.software.join() || null : item[sort], item);
  });
  return { items: ranking.items().slice(offset), total: ranking.total };
}

/** How many cards there are of each type, and how many switches run each software version and patch. */
export async function summarizeInventory(views: readonly SwitchView[], now: number): Promise<InventorySummary> {
  const types = new Map<string | null, InventorySummary["cardTypes"][number]>();
  const software = new Map<string, InventorySummary["software"][number]>();
  await pageSlice().each(views, (view) => {
    for (const { cardType, productCode, role } of itemsOf(view, now)) {
      const counts = { active: 0, standby: 0, unprovisioned: 0, outOfService: 0 };
      const type = types.get(cardType) ?? { cardType, productCodes: [], counts };
      types.set(cardType, type);
      type.counts[role]++;
      if (productCode && !type.productCodes.includes(productCode)) type.productCodes.push(productCode);
    }
    const [shelf] = view.readings("shelf");
    for (const name of new Set([...(shelf?.software ?? []), ...(shelf?.patches ?? [])])) {
      const switches = (software.get(name)?.switches ?? 0) + 1;
      software.set(name, { name, patch: !shelf?.software?.includes(name), switches });
    }
  });
  for (const { productCodes } of types.values()) productCodes.sort(compareNames);
  return {
    cardTypes: [...types.values()].sort((a, b) => compareNames(a.cardType ?? "", b.cardType ?? "")),
    software: [...software.values()].sort((a, b) => Number(a.patch) - Number(b.patch) || compareNames(a.name, b.name)),
  };
}

const CSV_COLUMNS = {
  switchName: "Switch",
  name: "Card",
  cardType: "Card type",
  productCode: "Product code",
  serialNumber: "Serial number",
  role: "Role",
  health: "Health",
  location: "Location",
  software: "Software",
  patches: "Patches",
  stale: "Stale",
  readAt: "Read at",
} satisfies Partial<Record<keyof InventoryItem, string>>;

export function* inventoryCsvRows(items: readonly InventoryItem[]): Generator<CsvCell[]> {
  const keys = Object.keys(CSV_COLUMNS) as (keyof typeof CSV_COLUMNS)[];
  yield Object.values(CSV_COLUMNS);
  for (const item of items) yield keys.map((key) => cellOf(item[key]));
}
