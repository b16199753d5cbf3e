import { type KindId, lineage } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { type Found, findReading } from "../lookup.ts";

/** The kinds whose parts raise alarms but are not readings themselves. */
const WHOLES: readonly KindId[] = ["port", "imaGroup", "protectionGroup", "shelf"];

export interface Attachment extends Found {
  /** The alarm names a part of the reading, such as a port's `Path/0` or an IMA group's `Lk/1`. */
  isPart: boolean;
  /** A failure of what the alarm names takes the reading out of service. */
  isVital: boolean;
}

/** The reading that an alarm belongs on. One channel among several is its own place: it does not speak for its port. */
export function attachmentOf(view: SwitchView, component: string): Attachment | undefined {
  const [found] = lineage(component).flatMap((name) => findReading(view, name) ?? []);
  if (!found) return undefined;
  const { kind, reading } = found;
  // A shelf runs on with a failed fan or power converter.
  if (reading.name.toLowerCase() === component.toLowerCase())
    return { ...found, isPart: false, isVital: kind !== "shelf" };
  const isOneOfSeveral = "channels" in reading && Array.isArray(reading.channels) && reading.channels.length > 1;
  return WHOLES.includes(kind) && !isOneOfSeveral ? { ...found, isPart: true, isVital: kind === "port" } : undefined;
}
