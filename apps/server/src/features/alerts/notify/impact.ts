import type { Impact, ImpactItem } from "@trunkwatch/api/services";

const SERVICES_NAMED = 10;
const OUTCOME_WORDS = { down: "down", unconfirmed: "not yet reread", rerouted: "rerouted", riding: "up" };

/** Who is affected, as much of it as a message has room for. */
export interface MessageImpact {
  summary: string;
  /** The first of those that have a name, worst first. */
  services: { label: string; outcome: ImpactItem["outcome"] }[];
  /** The named services that are left out. */
  unlisted: number;
}

export function messageImpactOf(impact: Impact | null): MessageImpact | null {
  if (!impact?.summary) return null;
  const services = impact.items
    .flatMap(({ label, serviceId, outcome }) => (label && serviceId ? { label, outcome } : []))
    .slice(0, SERVICES_NAMED);
  return { summary: impact.summary, services, unlisted: impact.counts.named - services.length };
}

/** The summary names a few services. The list follows only where it adds to those. */
export function impactLines({ summary, services, unlisted }: MessageImpact): string[] {
  if (services.every(({ label }) => summary.includes(label))) return [`Affects ${summary}`];
  const named = services.map(({ label, outcome }) => `${label} (${OUTCOME_WORDS[outcome]})`);
  return [`Affects ${summary}`, `Named services: ${named.join("; ")}${unlisted > 0 ? `; and ${unlisted} more` : ""}`];
}
