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

/** The map shows the trunk, so an incident that took one down is named by it, with the port or interface as its cause. */
export function namedByTrunk(incidents: readonly Alert[], symptoms: readonly Alert[]): Alert[] {
  const failed = symptoms.filter(({ metric, value }) => metric === "trunk.health" && value === "down");
  return incidents.map((head) => {
    const trunks = failed.filter(({ causeId }) => causeId === head.id);
    const trunk = trunks.find(({ switchId }) => switchId === head.switchId) ?? trunks[0];
    if (!trunk || head.kind === "switch" || head.kind === "trunk" || head.kind === null) return head;
    const { kind, switchName, component, farEnd } = trunk;
    const cause = head.switchId === trunk.switchId ? head.component : `${head.switchName} ${head.component}`;
    return { ...head, kind, switchName, component, farEnd, name: `${head.name}: ${cause}` };
  });
}
