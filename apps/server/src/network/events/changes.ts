import type { StateEvent } from "@trunkwatch/api";
import { KINDS, type KindId, type Reading } from "@trunkwatch/passport/kinds";
import type { PollOutcome } from "../polling/outcome.ts";

export type StateChange = Pick<StateEvent, "type" | "kind" | "name" | "from" | "to" | "message">;

function healthMessage(kind: KindId, { health, reasons }: Reading): string {
  if (reasons.length > 0) return reasons.join("; ");
  if (kind === "switch") return health === "up" ? "Answers in full again" : `Now ${health}`;
  return health === "up" ? "Up again" : `Now ${health}`;
}

function changesOfKind(kind: KindId, before: readonly Reading[], after: readonly Reading[]): StateChange[] {
  const earlier = new Map(before.map((reading) => [reading.name, reading.health]));
  const changes: StateChange[] = [];
  for (const reading of after) {
    const { name, health: to } = reading;
    const from = earlier.get(name);
    earlier.delete(name);
    if (from === undefined) changes.push({ type: "added", kind, name, from: null, to, message: "New on the switch" });
    else if (from !== to) changes.push({ type: "health", kind, name, from, to, message: healthMessage(kind, reading) });
  }
  for (const [name, from] of earlier)
    changes.push({ type: "removed", kind, name, from, to: null, message: "No longer on the switch" });
  return changes;
}

/** What the first read of a switch finds is no change. */
export function changesOf({ before, after, readings, rebooted }: PollOutcome): StateChange[] {
  const kinds = Object.keys(readings) as KindId[];
  const changes = kinds
    .filter((kind) => before.snapshot[kind === "switch" ? "status" : KINDS[kind].tier])
    .flatMap((kind) => changesOfKind(kind, before.readings(kind), after.readings(kind)));
  const name = readings.switch?.[0]?.name;
  if (rebooted && name)
    changes.push({ type: "reboot", kind: "switch", name, from: null, to: null, message: "The switch restarted" });
  return changes;
}
