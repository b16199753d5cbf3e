import type { ReadingQuery, Row } from "@trunkwatch/api";
import type { Network } from "../../network/snapshots/network.ts";
import { listReadings } from "./list.ts";

type Pool = Row<"cacPool">;

/** A Frame Relay port has the most. */
const MAX_POOLS_OF_A_LINK = 16;

/** The links of the pools that a query finds, each with all its pools. The link with the fullest pool comes first. */
export async function poolsByLink(
  network: Network,
  query: Partial<ReadingQuery> & { limit: number },
  now: number,
): Promise<{ pools: Pool[] }[]> {
  const fullest = { ...query, sort: "usedPercent", order: "desc", limit: query.limit * MAX_POOLS_OF_A_LINK } as const;
  const links = new Map<string, { pools: Pool[] }>();
  for (const { switchId, owner, poolSet } of (await listReadings(network, "cacPool", fullest, now)).items) {
    const key = `${switchId} ${owner} ${poolSet ?? ""}`;
    const view = network.find(switchId);
    if (!view || links.has(key) || links.size === query.limit) continue;
    const pools = view.readings("cacPool").filter((pool) => pool.owner === owner && pool.poolSet === poolSet);
    links.set(key, { pools: pools.map((pool) => view.row("cacPool", pool, now)) });
  }
  return [...links.values()];
}
