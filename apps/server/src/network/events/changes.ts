import { KINDS, type KindId, type Reading } from "@trunkwatch/passport/kinds";
import type { PollOutcome } from "../polling/outcome.ts";
import type { Network } from "../snapshots/network.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { reroutesOf } from "./reroutes.ts";
import type { StateChange } from "./store.ts";
import { valueChanges } from "./value-changes.ts";

function healthMessage(kind: KindId, { health, reasons }: Reading): string {
  if (reasons.length > 0) return reasons.join("; ");
  if (kind === "switch") return health === "up" ? "Responding again" : `Now ${health}`;
  return health === "up" ? "Up again" : `Now ${health}`;
}

const isSwitched = (reading: Reading): boolean => "switched" in reading && reading.switched === true;

function changesOfKind(kind: KindId, before: SwitchView, after: SwitchView): StateChange[] {
  const earlier = new Map(before.readings(kind).map((reading) => [reading.name, reading]));
  const wasReadInFull = before.snapshot.status?.lastPoll.status !== "partial";
  const changes: StateChange[] = [];
  for (const reading of after.readings(kind)) {
    const { name, health: to } = reading;
    const last = earlier.get(name);
    earlier.delete(name);
    const switched = isSwitched(reading);
    if (!last) {
      const message = switched ? "Call set up" : "New on the switch";
      changes.push({ type: "added", kind, name, from: null, to, message, switched });
      continue;
    }
    if (last.health !== to) {
      const message = healthMessage(kind, reading);
      changes.push({ type: "health", kind, name, from: last.health, to, message, switched });
    }
    // A new call that takes the number of an old one brings its own contract.
    if (!switched) changes.push(...valueChanges(kind, last, reading, wasReadInFull));
  }
  for (const last of earlier.values()) {
    const switched = isSwitched(last);
    const message = switched ? "Call cleared" : "No longer on the switch";
    changes.push({ type: "removed", kind, name: last.name, from: last.health, to: null, message, switched });
  }
  return changes;
}

/** False at a switch's first read, and at the first read of a kind that an upgrade brought. */
function wasRead(kind: KindId, { snapshot }: SwitchView): boolean {
  return Boolean(kind === "switch" ? snapshot.status : snapshot[KINDS[kind].tier]?.state.readings[kind]);
}

export function changesOf({ before, after, readings, rebooted }: PollOutcome, network: Network): StateChange[] {
  const kinds = (Object.keys(readings) as KindId[]).filter(
    (kind) => wasRead(kind, before) && before.outline(kind) !== after.outline(kind),
  );
  const changes = kinds.flatMap((kind) => changesOfKind(kind, before, after));
  if (kinds.includes("porsConnection")) changes.push(...reroutesOf(before, after, network));
  const name = readings.switch?.[0]?.name;
  if (rebooted && name)
    changes.push({ type: "reboot", kind: "switch", name, from: null, to: null, message: "The switch restarted" });
  return changes;
}
