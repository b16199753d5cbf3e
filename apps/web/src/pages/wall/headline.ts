import { type AlertSummary, SEVERITIES, type Severity } from "@trunkwatch/api/alerts";
import { type MapView, statesOf } from "@trunkwatch/api/topology";
import { formatCount, formatNumber } from "../../format/quantity.ts";
import type { Tone } from "../../ui/marks.tsx";

export interface Statement {
  tone: Tone;
  text: string;
}

export interface Headline extends Statement {
  /** A critical alert that nobody has taken up. */
  urgent: boolean;
  facts: Statement[];
}

function statement(tone: Tone, count: number, noun: string, plural: string, rest: string): Statement[] {
  return count > 0 ? [{ tone, text: `${formatCount(count, noun, plural)} ${rest}` }] : [];
}

function share(good: number, bad: number, total: number, what: string): Statement[] {
  const tone = bad > 0 ? "down" : good < total ? "unknown" : "up";
  return total > 0 ? [{ tone, text: `${formatNumber(good)} of ${formatNumber(total)} ${what}` }] : [];
}

/** The worst that can be said. It is "All clear" only when that is known: rules may be off, and readings old. */
export function headlineOf({ firing, unattended }: AlertSummary, topology: MapView, late = false): Headline {
  const { nodes, links } = statesOf(topology);
  const switches = nodes.filter(({ reachability, inScope }) => reachability && inScope);
  const polled = switches.filter(({ reachability }) => reachability !== "paused");
  const unreachable = polled.filter(({ reachability }) => reachability === "unreachable").length;
  const answering = polled.filter(({ reachability, stale }) => reachability === "reachable" && !stale);
  const current = links.filter(({ stale }) => !stale);
  const trunks = current.filter(({ type }) => type === "trunk");
  const count = (links: typeof current, ...healths: string[]): number =>
    links.filter(({ health }) => healths.includes(health)).length;
  const alerts = (severity: Severity): Statement[] =>
    firing[severity] > 0 ? [{ tone: severity, text: formatCount(firing[severity], `${severity} alert`) }] : [];

  const worst: Statement =
    [
      ...alerts("critical"),
      ...alerts("major"),
      ...statement("down", unreachable, "switch", "switches", "unreachable"),
      ...statement("down", count(current, "down"), "link", "links", "down"),
      ...alerts("minor"),
      ...alerts("warning"),
      ...statement("troubled", count(current, "troubled"), "link", "links", "troubled"),
      ...statement("unknown", polled.length - answering.length, "switch", "switches", "with stale data"),
      ...statement("unknown", count(current, "unknown"), "link", "links", "in an unknown state"),
      ...(late ? [{ tone: "unknown" as const, text: "Waiting for the server" }] : []),
    ][0] ?? (polled.length > 0 ? { tone: "up", text: "All clear" } : { tone: "unknown", text: "No switch is polled" });

  const leading = SEVERITIES.find((severity) => severity === worst.tone);
  const others = SEVERITIES.filter((severity) => severity !== leading && firing[severity] > 0);
  const allTrunks = links.filter(({ type }) => type === "trunk").length;
  return {
    ...worst,
    text: leading && unattended[leading] === 0 ? `${worst.text}, acknowledged` : worst.text,
    urgent: unattended.critical > 0,
    facts: [
      ...others.map((tone) => ({ tone, text: `${formatNumber(firing[tone])} ${tone}` })),
      ...share(answering.length, unreachable, switches.length, "switches reachable"),
      ...share(count(trunks, "up", "troubled"), count(trunks, "down"), allTrunks, "trunks up"),
    ],
  };
}
