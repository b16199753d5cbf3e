import type { Identity } from "@trunkwatch/passport";
import { MINUTE } from "../../platform/runtime/clock.ts";
import type { PollStatus } from "./snapshot.ts";

const MS_PER_TICK = 10;
/** Allows for slow replies, and for the clocks of two servers. */
const BOOT_TOLERANCE_MS = 2 * MINUTE;

/** Who answered, and when it said that it had started. */
export interface NodeMarks {
  identity: Pick<Identity, "nodeName" | "sysObjectId"> | null;
  uptime: PollStatus["uptime"];
}

function bootTimeOf({ uptime }: NodeMarks): number | undefined {
  return uptime?.uptimeTicks == null ? undefined : uptime.at - uptime.uptimeTicks * MS_PER_TICK;
}

/** A name alone does not settle it: separate networks reuse names. Two nodes seldom start in the same minute as well. */
export function isSameNode(a: NodeMarks, b: NodeMarks): boolean {
  if (!a.identity || !b.identity || a.identity.sysObjectId !== b.identity.sysObjectId) return false;
  const [bootA, bootB] = [bootTimeOf(a), bootTimeOf(b)];
  const bootedTogether = bootA === undefined || bootB === undefined || Math.abs(bootA - bootB) <= BOOT_TOLERANCE_MS;
  return bootedTogether && a.identity.nodeName.toLowerCase() === b.identity.nodeName.toLowerCase();
}
