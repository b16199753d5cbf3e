import type { Reading, Readings } from "../kinds/index.ts";
import { alarmTerms } from "../kinds/line-alarms.ts";
import { DEPENDENCY_DOWN } from "../kinds/osi.ts";
import type { Health } from "../kinds/types.ts";

const LAYER_REASON = /^(Card|Port|Path|Channel|IMA group|APS pair|ATM interface) (down|locked): /;

/** By the name of each layer that is out of service, as a reason for what rides on it. Lowest layers first. */
function outagesOf(readings: Readings): Map<string, string> {
  const outages = new Map<string, string>();
  const add = (layer: string, name: string, health: Health, alarms: readonly string[] | null = null): void => {
    if (health !== "down" && health !== "locked") return;
    const detail = health === "down" && alarms?.length ? ` (${alarmTerms(alarms)})` : "";
    outages.set(name, `${layer} ${health}: ${name}${detail}`);
  };
  for (const { name, health } of readings.card ?? []) add("Card", name, health);
  for (const { name, health, alarms, channels } of readings.port ?? []) {
    add("Port", name, health, alarms);
    for (const channel of channels ?? [])
      add(channel.name.includes(" Path/") ? "Path" : "Channel", channel.name, channel.health, alarms);
  }
  for (const { name, health } of readings.imaGroup ?? []) add("IMA group", name, health);
  for (const { name, health } of readings.protectionGroup ?? []) add("APS pair", name, health);
  for (const { name, health } of readings.atmInterface ?? []) add("ATM interface", name, health);
  return outages;
}

/** The switch says only that a dependency failed. Leads the reasons of what is down with the lowest layer that is. */
export function explainByLayer(readings: Readings, all: readonly Reading[]): void {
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
