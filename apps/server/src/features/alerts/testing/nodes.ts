import { ALARM_TRAPS, alarmEnterprise, catalogOf, SYSTEM } from "@trunkwatch/mib";
import { type MibView, sortedView, startAgent } from "@trunkwatch/simulator/agent";
import { onTestFinished } from "vitest";

export const UP = { AdminState: "unlocked", OperationalState: "enabled" };
export const DOWN = { AdminState: "unlocked", OperationalState: "disabled" };
export const LOCKED = { AdminState: "locked", OperationalState: "disabled" };

/** A switch written out component by component, served on UDP. Attributes are named without their class. */
export async function startNode(name: string, community = "public") {
  const catalog = catalogOf("magellan");
  const components = new Map();
  let view: MibView | undefined;

  function build() {
    const varbinds = [{ oid: SYSTEM.sysObjectID, value: { type: "oid", value: "1.3.6.1.4.1.562.2.1.2" } }];
    for (const [path, attributes] of components) {
      const component = catalog.parseName(path);
      for (const [suffix, value] of Object.entries({ RowStatus: "active", ...attributes })) {
        const attribute = catalog.attribute(component.class.name + suffix);
        if (value !== undefined)
          varbinds.push({ oid: `${attribute.oid}.${component.instance}`, value: catalog.encode(attribute, value) });
      }
    }
    return sortedView(varbinds);
  }
  function current() {
    view ??= build();
    return view;
  }

  const agent = await startAgent({
    community,
    view: { get: (oid) => current().get(oid), next: (oid) => current().next(oid) },
  });
  onTestFinished(agent.close);
  const node = {
    name,
    agent,
    set(component: string, attributes: object) {
      components.set(component, { ...components.get(component), ...attributes });
      view = undefined;
    },
    remove(component: string) {
      components.delete(component);
      view = undefined;
    },
  };
  node.set("Mod", { NodeName: name });
  return node;
}

export function joinByTrunk(a, aTrunk: string, b, bTrunk: string) {
  a.set(aTrunk, { ...UP, RemoteComponentName: `EM/${b.name} ${bTrunk.toUpperCase()}` });
  b.set(bTrunk, { ...UP, RemoteComponentName: `EM/${a.name} ${aTrunk.toUpperCase()}` });
}

/** For `encodeTrap` and `sendTrap`. `values` replace those of a trunk's alarm; an undefined one is left out. */
export function alarmTrap(
  values = {},
  { family = "magellan", version = "1", community = "public", instance = "" } = {},
) {
  const catalog = catalogOf(family);
  const all = {
    componentName: "EM/ALPHA TRK/10",
    eventTime: "2026-03-02T12:00:00Z",
    activeListStatus: "set",
    severity: values.activeListStatus === "clear" ? "cleared" : "critical",
    alarmType: "communications",
    probableCause: "lossOfSignal",
    ntpIndex: "70050100",
    commentData: "The line is cut.",
    ...values,
  };
  const varbinds = Object.entries(all).flatMap(([name, value]) => {
    const attribute = catalog.attribute(name);
    return value === undefined ? [] : { oid: attribute.oid + instance, value: catalog.encode(attribute, value) };
  });
  const specific = ALARM_TRAPS.indexOf(all.severity ?? "major") + 1;
  return { version, community, enterprise: alarmEnterprise(family), specific, uptimeTicks: 1, varbinds };
}
