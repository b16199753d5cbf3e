import { ruleInputSchema, SERVICE_HEALTH } from "@trunkwatch/api/alert-rules";
import type { z } from "zod";
import type { Db } from "../../../platform/db/schema.ts";
import { markOnce } from "../../../platform/db/stored-settings.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { saveRule } from "./store.ts";

type Default = z.input<typeof ruleInputSchema>;

const DOWN = { comparison: "==", threshold: "down" } as const;
const BUSY = { comparison: ">", threshold: 80, clearThreshold: 72, forSeconds: 300, severity: "minor" } as const;
const LOSING = { comparison: ">", threshold: 10, clearThreshold: 1, forSeconds: 300, severity: "warning" } as const;
const YES = { comparison: "==", threshold: true } as const;
const NO = { comparison: "==", threshold: false } as const;
const ERRING = { comparison: ">", threshold: 2, clearThreshold: 0, forSeconds: 300, severity: "minor" } as const;
const ANY = { comparison: ">", threshold: 0 } as const;

// biome-ignore format: one line for each rule
const FIRST_DEFAULTS: Default[] = [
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
  { name: "Pool over capacity", metric: "cacPool.squeezed", comparison: "==", threshold: true, severity: "major", note: "The link's bandwidth is reduced. Look for a lost link in its IMA group." },
  { name: "Connections waiting for bandwidth", metric: "cacPool.waitingConnections", ...ANY, severity: "minor", note: "CAC holds them back, and they carry nothing, until the pool has room." },
  { name: "Trunk discarding packets", metric: "trunk.discardsPerSecond", ...LOSING },
  { name: "ATM interface discarding cells", metric: "atmInterface.txDiscardsPerSecond", ...LOSING },
  { name: "Route failures", metric: "route.failuresPerMinute", ...LOSING, threshold: 5 },
  { name: "PNNI routing failures", metric: "route.pnni.failuresPerMinute", ...LOSING, threshold: 5 },
  { name: "Trunk restaging", metric: "trunk.restagesPerMinute", ...ANY, forSeconds: 120, severity: "minor", note: "The trunk keeps dropping, or cannot come up." },
];

// biome-ignore format: one line for each rule
const LINE_AND_SHELF_DEFAULTS: Default[] = [
  { name: "Port down", metric: "port.health", ...DOWN, severity: "major" },
  { name: "Port in alarm", metric: "port.health", comparison: "==", threshold: "troubled", severity: "minor", note: "The port is in service, but has a line alarm such as RAI, or a failed channel." },
  { name: "Line errors", metric: "port.erroredSecondsPercent", ...ERRING, note: "Errored seconds in what this end receives. A line often errs for hours before it fails." },
  { name: "Far-end line errors", metric: "port.farEnd.erroredSecondsPercent", ...ERRING, note: "The far end reports errored seconds in what this end sends." },
  { name: "IMA group down", metric: "imaGroup.health", ...DOWN, severity: "major" },
  { name: "IMA link down", metric: "imaGroup.linksDown", ...ANY, severity: "minor" },
  { name: "APS pair down", metric: "protectionGroup.health", ...DOWN, severity: "major" },
  { name: "APS protection lost", metric: "protectionGroup.protected", ...NO, severity: "minor", note: "A failure of the active line would now be an outage." },
  { name: "Spare card not ready", metric: "shelf.sparesNotReady", ...ANY, forSeconds: 300, severity: "minor" },
  { name: "Fabric card or bus down", metric: "shelf.backplaneDown", ...ANY, severity: "major", note: "The shelf runs on the other one, without redundancy." },
  { name: "Hardware failure", metric: "shelf.hardwareFailed", ...YES, severity: "major" },
  { name: "Clock in free run", metric: "shelf.clockReferenceLost", ...YES, severity: "minor", note: "Voice and circuit emulation will slip." },
  { name: "Provisioning unconfirmed", metric: "shelf.confirmRequired", ...YES, severity: "major", note: "Unless it is confirmed on the switch, the switch restarts with its committed provisioning." },
  { name: "Service down", metric: SERVICE_HEALTH, ...DOWN, severity: "major" },
];

/** By the mark that each set leaves in the database. A later release adds a set, and never adds to one. */
const DEFAULT_SETS = {
  "default-alert-rules": FIRST_DEFAULTS,
  "default-alert-rules-2": LINE_AND_SHELF_DEFAULTS,
};

/** Each set is installed once for a database, so that a default which was deleted stays deleted. */
export async function installDefaultRules(db: Db, now: number): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    for (const [mark, rules] of Object.entries(DEFAULT_SETS)) {
      if (!(await markOnce(transaction, mark))) continue;
      for (const rule of rules)
        await saveRule(transaction, { ...ruleInputSchema.parse(rule), id: newId(), updatedAt: now });
    }
  });
}
