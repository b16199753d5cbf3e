import { flag, gauge, metric, section } from "../declare/fields.ts";
import { defineKind, judge, type ReadingFor, sinceOf } from "../declare/kind.ts";

/** The poller supplies these values, so no attribute does. */
const SUPPLIED: readonly string[] = [];

// biome-ignore format: one line for each field
export const switchStatus = defineKind({
  id: "switch",
  path: "switch-status",
  label: "Switch",
  plural: "Switches",
  help: "Whether a switch responds to SNMP, and how long a poll takes.",
  tier: "state",
  classes: [],
  fields: {
    ...section("State", {
      reachable: metric(flag(SUPPLIED, "Reachable", "Whether it answered the last poll.")),
      uptimeSeconds: metric(gauge(SUPPLIED, "Uptime", "s", "Since its SNMP agent started. It returns to zero after 497 days.")),
    }),
    ...section("Polling", {
      pollDurationMs: metric(gauge(SUPPLIED, "Poll duration", "ms")),
      pollRequests: metric(gauge(SUPPLIED, "SNMP requests per poll")),
      pollTimeouts: metric(gauge(SUPPLIED, "SNMP timeouts per poll")),
    }),
  },
});

type SwitchReading = ReadingFor<typeof switchStatus>;

interface PollOutcome extends Pick<SwitchReading, "uptimeSeconds" | `poll${"DurationMs" | "Requests" | "Timeouts"}`> {
  reachable: boolean;
  partial: boolean;
  /** Epoch milliseconds. */
  at: number;
  previous?: SwitchReading | undefined;
}

export function switchReading({ partial, at, previous, ...values }: PollOutcome): SwitchReading {
  const readAt = new Date(at).toISOString();
  const verdict = judge([
    !values.reachable && ["down", "No SNMP response"],
    values.reachable && partial && ["troubled", "Partial poll: some values could not be read"],
  ]);
  const since = sinceOf(verdict.health, readAt, previous);
  return { name: "Node", component: "Mod", ...verdict, ...since, stale: false, readAt, ...values, dependsOn: [] };
}
