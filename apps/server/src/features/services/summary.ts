import type { Placed } from "@trunkwatch/passport";
import type { AffectedService } from "@trunkwatch/passport/impact";

const NAMES_SHOWN = 3;

const OUTCOME_WORDS = { down: "down", unconfirmed: "awaiting poll", rerouted: "rerouted", riding: "still up" };

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function namesOf(services: readonly AffectedService[]): string {
  const names = [...new Set(services.flatMap(({ service }) => service.label ?? []))];
  if (names.length === 0) return "";
  const more = names.length > NAMES_SHOWN || services.some(({ service }) => service.label === null) ? ", ..." : "";
  return ` (${names.slice(0, NAMES_SHOWN).join(", ")}${more})`;
}

/** `12 services: 2 down (Acme, Bank), 10 rerouted`. */
export function summaryOf(
  services: readonly AffectedService[],
  components: readonly Placed[],
  hasFailed: boolean,
): string | null {
  if (services.length === 0) {
    const trunks = components.filter(({ kind }) => kind === "trunk").length;
    return trunks > 0 ? `${counted(trunks, "trunk")}, no known service` : null;
  }
  const total = counted(services.length, "service");
  // A service that is down on something that works is down for another reason.
  if (!hasFailed) return `${total}${namesOf(services)}`;
  if (services.every(({ outcome }) => outcome === "riding")) return `${total}, still up${namesOf(services)}`;
  const parts = Object.entries(OUTCOME_WORDS).flatMap(([outcome, words]) => {
    const group = services.filter((service) => service.outcome === outcome);
    return group.length > 0 ? `${group.length} ${words}${outcome === "riding" ? "" : namesOf(group)}` : [];
  });
  return `${total}: ${parts.join(", ")}`;
}
