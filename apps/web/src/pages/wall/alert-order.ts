import { type Alert, SEVERITIES } from "@trunkwatch/api/alerts";
import type { KindId } from "@trunkwatch/passport/kinds";

/** What takes part of the network with it, widest first. */
const BACKBONE: readonly (KindId | null)[] = ["switch", "trunk", "card", "shelf", "port", "imaGroup"];

function rankOf({ incidentSeverity, acknowledged, muted, kind, symptomCount }: Alert): number[] {
  const reach = BACKBONE.includes(kind) ? BACKBONE.indexOf(kind) : BACKBONE.length;
  return [SEVERITIES.indexOf(incidentSeverity), Number(acknowledged || muted), reach, -symptomCount];
}

/** A wall has room for few alerts, so newer ones on single circuits must not push a failed trunk off it. */
export function gravestFirst(alerts: readonly Alert[]): Alert[] {
  return alerts.toSorted((a, b) => {
    const other = rankOf(b);
    return (
      rankOf(a)
        .map((rank, index) => rank - (other[index] ?? 0))
        .find(Boolean) ?? 0
    );
  });
}
