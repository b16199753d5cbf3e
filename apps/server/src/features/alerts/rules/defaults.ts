import { ruleInputSchema } from "@trunkwatch/api/alert-rules";
import type { z } from "zod";
import type { Db } from "../../../platform/db/schema.ts";
import { markOnce } from "../../../platform/db/stored-settings.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { saveRule } from "./store.ts";

type Default = z.input<typeof ruleInputSchema>;

const DOWN = { comparison: "==", threshold: "down" } as const;
const BUSY = { comparison: ">", threshold: 80, clearThreshold: 72, forSeconds: 300, severity: "minor" } as const;
const LOSING = { comparison: ">", threshold: 10, clearThreshold: 1, forSeconds: 300, severity: "warning" } as const;
const ANY = { comparison: ">", threshold: 0 } as const;

// biome-ignore format: one line for each rule
const DEFAULTS: Default[] = [
  { name: "Switch unreachable", metric: "switch.reachable", comparison: "==", threshold: false, severity: "critical", note: "If its neighbours' trunks to it are still up, only the management path is broken." },
  { name: "Card down", metric: "card.health", ...DOWN, severity: "critical" },
  { name: "Trunk down", metric: "trunk.health", ...DOWN, severity: "major" },
  { name: "ATM interface down", metric: "atmInterface.health", ...DOWN, severity: "major" },
  { name: "Frame Relay interface down", metric: "frameRelayInterface.health", ...DOWN, severity: "major" },
  { name: "Circuit down", metric: "circuit.health", ...DOWN, severity: "minor", enabled: false, note: "Off at first, since most networks hold circuits that are down for good. Narrow it to those that matter." },
  { name: "Trunk utilization high", metric: "trunk.utilizationPercent", ...BUSY },
  { name: "ATM interface transmit utilization high", metric: "atmInterface.txUtilizationPercent", ...BUSY },
  { name: "ATM interface receive utilization high", metric: "atmInterface.rxUtilizationPercent", ...BUSY },
  { name: "Pool nearly full", metric: "cacPool.usedPercent", comparison: ">", threshold: 90, clearThreshold: 85, severity: "warning" },
  { name: "Pool squeezed", metric: "cacPool.squeezed", comparison: "==", threshold: true, severity: "major", note: "Look for a lost link in the IMA group." },
  { name: "Waiting for admission", metric: "cacPool.waitingConnections", ...ANY, severity: "minor", note: "They carry nothing until the pool has room for them." },
  { name: "Trunk discarding packets", metric: "trunk.discardsPerSecond", ...LOSING },
  { name: "ATM interface discarding cells", metric: "atmInterface.txDiscardsPerSecond", ...LOSING },
  { name: "Route failures", metric: "route.failuresPerMinute", ...LOSING, threshold: 5 },
  { name: "PNNI routing failures", metric: "route.pnni.failuresPerMinute", ...LOSING, threshold: 5 },
  { name: "Trunk restaging", metric: "trunk.restagesPerMinute", ...ANY, forSeconds: 120, severity: "minor", note: "The trunk keeps dropping, or cannot come up." },
];

/** Once for a database, so that a default which was deleted stays deleted. */
export async function installDefaultRules(db: Db, now: number): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    if (!(await markOnce(transaction, "default-alert-rules"))) return;
    for (const rule of DEFAULTS)
      await saveRule(transaction, { ...ruleInputSchema.parse(rule), id: newId(), updatedAt: now });
  });
}
