import type { Condition } from "@trunkwatch/api/alert-rules";
import type { AlertValue } from "@trunkwatch/api/alerts";
import type { Reading, ReadingOf } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isOutage, summaryOf } from "./condition.ts";
import { findReading, GROUPS } from "./lookup.ts";
import type { AlertData } from "./store.ts";

/** What a value past its threshold means for the component. */
export interface Finding extends Pick<AlertData, "summary" | "outage" | "redundant"> {
  /** Shown in place of the rule's name, where that would mislead. */
  title?: string;
}

/** A shelf has one list of reasons for all its parts. Each of these metrics takes those that are about it. */
const REASONS_BY_METRIC: Partial<Record<string, RegExp>> = {
  "shelf.hardwareFailed": / failure$/,
  "shelf.backplaneDown": /^Shelf .* down/,
  "shelf.sparesNotReady": /standby/,
  "shelf.clockReferenceLost": /^Clock/,
  "shelf.confirmRequired": /^Provisioning unconfirmed/,
  "imaGroup.linksDown": /^IMA link down/,
};

const PORT_USERS = [...GROUPS, "atmInterface", "frameRelayInterface", "trunk"] as const;

export const failedChannelsOf = ({ channels }: ReadingOf<"port">): string[] =>
  (channels ?? []).filter(({ health }) => health === "down").map(({ name }) => name);

/** A port that the switch keeps in service, as under RAI, still takes down what runs on it. A group can do without it. */
function portFailure(view: SwitchView, port: ReadingOf<"port">): Pick<Finding, "outage" | "redundant"> {
  const isBroken = port.health === "down" || Boolean(port.alarms?.length) || failedChannelsOf(port).length > 0;
  if (!isBroken) return { outage: false };
  // The clock is listed as a user of its reference, and carries no traffic.
  const users = (port.users ?? []).filter((name) => name !== "NS").map((name) => findReading(view, name, PORT_USERS));
  const isCovered = users.every(
    (user) => GROUPS.some((kind) => kind === user?.kind) && user?.reading.health !== "down",
  );
  if (users.length > 0 && isCovered) return { outage: false, redundant: true };
  return { outage: port.health === "down" || users.some((user) => user?.reading.health === "down") };
}

function wordsFor(condition: Condition, { reasons }: Reading, value: AlertValue, unit: string | null): string {
  const pattern = REASONS_BY_METRIC[condition.metric];
  const own = pattern ? reasons.filter((reason) => pattern.test(reason)) : [];
  const isAboutOnePart = condition.metric.startsWith("shelf.") && condition.metric !== "shelf.health";
  return own.join("; ") || summaryOf(condition, value, unit, isAboutOnePart ? [] : reasons);
}

export function findingOf(
  condition: Condition,
  view: SwitchView,
  reading: Reading,
  value: AlertValue,
  unit: string | null,
): Finding {
  const summary = wordsFor(condition, reading, value, unit);
  if (condition.metric === "port.health" && "channels" in reading) return { summary, ...portFailure(view, reading) };
  const outage = isOutage(condition, value);
  // A node that answers under another name is alive, and explains no trunk that is down.
  const isRenamed = outage && reading.name === "Node" && view.snapshot.status?.otherNode !== undefined;
  return isRenamed ? { summary, outage: false, title: "Node name changed" } : { summary, outage };
}
