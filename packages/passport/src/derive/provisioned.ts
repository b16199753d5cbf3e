import type { Attribute, Family } from "@trunkwatch/mib";
import type { Postponement } from "@trunkwatch/snmp";
import type { Tier } from "../kinds/types.ts";
import { planOf, type TierPlan } from "./plan.ts";

/** RowStatus tells which rows exist. The others can be set, but the switch also changes them by itself. */
const WRITABLE_BUT_OPERATIONAL = /RowStatus$|^rtgRs|OverrideRemoteName$/;

/** Activating a change alters the provisioning system's own state, and restarts or renegotiates what it touches. */
const SHOWS_ACTIVATION = /^prov|(Admin|Operational)State$|^trkPaNegotiated(?!TrunkDelay)|^atmIfCAPoolProvBw/;

const postponements = new WeakMap<TierPlan, Postponement>();

function postponementOf({ kinds }: TierPlan): Postponement {
  const attributes = kinds.flatMap(({ classes }) =>
    classes.flatMap(({ accesses }) => Array.from(accesses.values(), ({ attribute }) => attribute)),
  );
  const oidsOf = (test: (attribute: Attribute) => boolean): Set<string> =>
    new Set(attributes.filter(test).map(({ oid }) => oid));
  return {
    columns: oidsOf(
      ({ name, writable }) => writable && !WRITABLE_BUT_OPERATIONAL.test(name) && !SHOWS_ACTIVATION.test(name),
    ),
    unlessChanged: oidsOf(({ name }) => SHOWS_ACTIVATION.test(name)),
  };
}

/** The columns of a tier that only provisioning changes, and those whose change is a sign of it. */
export function provisionedColumns(family: Family, tier: Tier): Postponement {
  const plan = planOf(family, tier);
  const postponement = postponements.get(plan) ?? postponementOf(plan);
  postponements.set(plan, postponement);
  return postponement;
}
