import { STORED } from "./stored-catalog.ts";
import { FAMILIES, type Family } from "./types.ts";

/** Instances in MIB-II's system group. */
export const SYSTEM = {
  sysDescr: "1.3.6.1.2.1.1.1.0",
  sysObjectID: "1.3.6.1.2.1.1.2.0",
  sysUpTime: "1.3.6.1.2.1.1.3.0",
  sysContact: "1.3.6.1.2.1.1.4.0",
  sysName: "1.3.6.1.2.1.1.5.0",
  sysLocation: "1.3.6.1.2.1.1.6.0",
} as const;
export const SYSTEM_GROUP = "1.3.6.1.2.1.1";

/** The varbind that names a v2c or v3 notification. */
export const SNMP_TRAP_OID = "1.3.6.1.6.3.1.1.4.1.0";
export const STANDARD_TRAPS = "1.3.6.1.6.3.1.1.5";
/** What a forwarder adds to say where a trap came from, and with which community (RFC 3584). */
export const SNMP_TRAP_ADDRESS = "1.3.6.1.6.3.18.1.3.0";
export const SNMP_TRAP_COMMUNITY = "1.3.6.1.6.3.18.1.4.0";
export const ENTERPRISES = "1.3.6.1.4.1";
/** Trunkwatch has no enterprise number of its own, so it uses the one that RFC 5612 sets aside for examples. */
export const TRUNKWATCH_ENTERPRISE_NUMBER = 32473;
/** The root of docs/TRUNKWATCH-MIB.txt. */
export const TRUNKWATCH_MIB = `${ENTERPRISES}.${TRUNKWATCH_ENTERPRISE_NUMBER}.562`;

export const FAMILY_ROOTS: Readonly<Record<Family, string>> = {
  magellan: STORED.families.magellan.root,
  carrier: STORED.families.carrier.root,
};

export function isUnder(oid: string, subtree: string): boolean {
  return oid.startsWith(subtree) && (oid.length === subtree.length || oid[subtree.length] === ".");
}

/** `Vr Snmp`, where a switch keeps its community strings readable. */
export const FORBIDDEN_SUBTREES: readonly string[] = FAMILIES.map((family) => `${FAMILY_ROOTS[family]}.100.8`);

export function isForbidden(oid: string): boolean {
  return FORBIDDEN_SUBTREES.some((subtree) => isUnder(oid, subtree));
}

export interface Model {
  family: Family;
  /** `Passport 7480` */
  model: string;
  sysObjectID: string;
}

export const MODELS: readonly Model[] = FAMILIES.flatMap((family) =>
  Object.entries(STORED.families[family].products).map(([sysObjectID, product]) => ({
    family,
    model: product.replace(/(?<=[a-z])(?=[A-Z\d])/g, " ").replace(/^./, (first) => first.toUpperCase()),
    sysObjectID,
  })),
);

/** Undefined for a model later than the MIBs, whose family must be found by probing both roots. */
export function modelOf(sysObjectID: string): Model | undefined {
  return MODELS.find((model) => isUnder(sysObjectID, model.sysObjectID));
}

/** In the order of their specific-trap numbers, 1 to 6. */
export const ALARM_TRAPS = ["critical", "major", "minor", "warning", "cleared", "indeterminate"] as const;
export type AlarmTrap = (typeof ALARM_TRAPS)[number];

/** The v1 enterprise of alarm traps. Their varbinds are catalog attributes: `componentRowPointer`, `ntpIndex` and so on. */
export function alarmEnterprise(family: Family): string {
  return `${FAMILY_ROOTS[family]}.3.2`;
}

/** The v2c form, which RFC 3584 also gives a v1 trap: enterprise, 0, specific trap. */
export function alarmTrapOid(family: Family, trap: AlarmTrap): string {
  return `${alarmEnterprise(family)}.0.${ALARM_TRAPS.indexOf(trap) + 1}`;
}

export function alarmTrapAt(oid: string): { family: Family; trap: AlarmTrap } | undefined {
  for (const family of FAMILIES) {
    const trap = ALARM_TRAPS.find((candidate) => alarmTrapOid(family, candidate) === oid);
    if (trap) return { family, trap };
  }
  return undefined;
}
