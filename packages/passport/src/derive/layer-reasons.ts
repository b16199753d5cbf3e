import type { Reading, ReadingOf, Readings } from "../kinds/index.ts";
import { alarmTerms, missingLeads } from "../kinds/line-alarms.ts";
import { DEGRADED, DEPENDENCY_DOWN } from "../kinds/osi.ts";
import type { Health } from "../kinds/types.ts";

const LAYER_REASON = /^(Card|Port|Path|Channel|IMA group|APS pair|ATM interface) (down|locked|alarm): /;

/** `LOS, LOF`, or `RTS off`. Empty where the port shows no fault. */
function faultsOf({ alarms, otherAlarms, serial }: ReadingOf<"port">): string {
  const leads = missingLeads(serial);
  return [alarmTerms(alarms ?? []), ...(otherAlarms ?? []), leads && `${leads} off`].filter(Boolean).join(", ");
}

/** By the name of each layer that has failed, as a reason for what rides on it. Lowest layers first. */
function outagesOf(readings: Readings): Map<string, string> {
  const outages = new Map<string, string>();
  const add = (layer: string, name: string, health: Health, faults = ""): void => {
    if (health !== "down" && health !== "locked") return;
    outages.set(name, `${layer} ${health}: ${name}${health === "down" && faults ? ` (${faults})` : ""}`);
  };
  for (const { name, health } of readings.card ?? []) add("Card", name, health);
  for (const port of readings.port ?? []) {
    const faults = faultsOf(port);
    // A port that receives RAI stays enabled, though nothing that it sends arrives.
    if (port.health === "troubled" && port.alarms?.length)
      outages.set(port.name, `Port alarm: ${port.name} (${faults})`);
    add("Port", port.name, port.health, faults);
    for (const { name, health } of port.channels ?? [])
      add(name.includes(" Path/") ? "Path" : "Channel", name, health, faults);
  }
  for (const { name, health } of readings.imaGroup ?? []) add("IMA group", name, health);
  for (const { name, health } of readings.protectionGroup ?? []) add("APS pair", name, health);
  for (const { name, health } of readings.atmInterface ?? []) add("ATM interface", name, health);
  return outages;
}

/** An ATM interface says only that it is degraded when its IMA group has lost links. */
function explainDegraded({ imaGroup = [], atmInterface = [] }: Readings): void {
  for (const { name, linksUp, links } of imaGroup) {
    if (!linksUp || linksUp === links) continue;
    const reason = `IMA group degraded: ${name} (${linksUp} of ${links} links up)`;
    for (const user of atmInterface)
      if (user.port === name) user.reasons = user.reasons.map((one) => (one === DEGRADED ? reason : one));
  }
}

/** The switch says only that a dependency failed. Leads the reasons of what is down with the lowest layer that is. */
export function explainByLayer(readings: Readings, all: readonly Reading[]): void {
  explainDegraded(readings);
  const outages = outagesOf(readings);
  if (outages.size === 0) return;
  const depth = new Map([...outages.keys()].map((name, at) => [name, at]));
  for (const reading of all) {
    if (reading.health !== "down") continue;
    const failed = (reading.dependsOn ?? []).filter((name) => outages.has(name));
    const [lowest] = failed.sort((a, b) => (depth.get(a) ?? 0) - (depth.get(b) ?? 0));
    const cause = outages.get(lowest ?? "");
    if (!cause) continue;
    const others = reading.reasons.filter(
      (reason) => !reason.startsWith(DEPENDENCY_DOWN) && !LAYER_REASON.test(reason),
    );
    reading.reasons = [cause, ...others];
  }
}
