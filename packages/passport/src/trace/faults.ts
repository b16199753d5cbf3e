import { lineage } from "../kinds/names.ts";
import type { Health } from "../kinds/types.ts";
import { find } from "./network.ts";
import type { Placed, Stop } from "./types.ts";

const isOut = ({ health }: { health: Health }): boolean => health === "down" || health === "locked";

/** The lowest thing beneath a circuit that is out of service: card, interface or virtual path. */
export function failedCarrierOf({ on, reading }: Stop): Placed | undefined {
  const [port = "", ...paths] = lineage(reading.name).slice(1).reverse();
  const [atm, frameRelay] = [find(on, "atmInterface", port), find(on, "frameRelayInterface", port)];
  const carrier = atm ?? frameRelay;
  const failed = carrier && isOut(carrier.reading) ? carrier : undefined;
  const cards = failed?.reading.dependsOn?.map((name) => find(on, "card", name)) ?? [];
  const lowest = [...cards, failed, ...paths.map((name) => find(on, "circuit", name))];
  const silent = frameRelay?.reading.lmiState === "failed" && frameRelay.reading.health !== "up";
  return lowest.find((one) => one && isOut(one.reading)) ?? (silent ? frameRelay : undefined);
}

/** One break makes many hops look bad. These signs run from the surest cause to the plainest symptom. */
const SIGNS = ["outBeneath", "failed", "deviceSaysDown", "serviceDown", "downInSympathy", "troubled"] as const;

function signOf(stop: Stop): (typeof SIGNS)[number] | undefined {
  const { health } = stop.reading;
  const { atm = null, frameRelay = null, softPvc = null } = stop.kind === "circuit" ? stop.reading : {};
  if (health === "locked" || failedCarrierOf(stop)) return "outBeneath";
  if (health !== "down" && health !== "troubled") return undefined;
  if (frameRelay?.troubledReason === "notAdmitted" || softPvc?.state === "inactive") return "failed";
  if (frameRelay?.aBitFromInterface === "inactive") return "deviceSaysDown";
  if (health === "troubled") return "troubled";
  if (frameRelay || atm?.failureCause === "disabledByApp") return "downInSympathy";
  return atm ? "failed" : "serviceDown";
}

export function firstBroken(stops: readonly Stop[]): number | null {
  const signs = stops.map(signOf);
  const surest = SIGNS.find((sign) => signs.includes(sign));
  return surest ? signs.indexOf(surest) : null;
}
