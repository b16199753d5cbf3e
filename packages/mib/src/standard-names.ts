import { catalogOf } from "./catalog.ts";
import { ENTERPRISES, SYSTEM, SYSTEM_GROUP } from "./oids.ts";
import { FAMILIES } from "./types.ts";

const MIB_2 = "1.3.6.1.2.1";
const IF_TABLE_GROUP = `${MIB_2}.2`;
const IF_X_TABLE = `${MIB_2}.31.1.1`;
/** IF-MIB's interface tables, which the `IfIndex` attributes point into. */
export const INTERFACE_SUBTREES: readonly string[] = [IF_TABLE_GROUP, IF_X_TABLE];

/** The children of `parent`, whose arcs count from 1. */
function children(parent: string, names: string): [name: string, oid: string][] {
  return names.split(" ").map((name, at) => [name, `${parent}.${at + 1}`]);
}

const STANDARD_NAMES = new Map([
  ...Object.entries({
    ccitt: "0",
    zeroDotZero: "0.0",
    iso: "1",
    org: "1.3",
    dod: "1.3.6",
    internet: "1.3.6.1",
    mgmt: "1.3.6.1.2",
    "mib-2": MIB_2,
    system: SYSTEM_GROUP,
    sysUpTimeInstance: SYSTEM.sysUpTime,
    interfaces: IF_TABLE_GROUP,
    ifNumber: `${IF_TABLE_GROUP}.1`,
    transmission: `${MIB_2}.10`,
    private: "1.3.6.1.4",
    enterprises: ENTERPRISES,
    snmpModules: "1.3.6.1.6.3",
  }),
  ...children(SYSTEM_GROUP, "sysDescr sysObjectID sysUpTime sysContact sysName sysLocation sysServices"),
  ...children(
    `${IF_TABLE_GROUP}.2.1`,
    "ifIndex ifDescr ifType ifMtu ifSpeed ifPhysAddress ifAdminStatus ifOperStatus ifLastChange ifInOctets ifInUcastPkts ifInNUcastPkts ifInDiscards ifInErrors ifInUnknownProtos ifOutOctets ifOutUcastPkts ifOutNUcastPkts ifOutDiscards ifOutErrors ifOutQLen ifSpecific",
  ),
  ...children(
    `${IF_X_TABLE}.1`,
    "ifName ifInMulticastPkts ifInBroadcastPkts ifOutMulticastPkts ifOutBroadcastPkts ifHCInOctets ifHCInUcastPkts ifHCInMulticastPkts ifHCInBroadcastPkts ifHCOutOctets ifHCOutUcastPkts ifHCOutMulticastPkts ifHCOutBroadcastPkts ifLinkUpDownTrapEnable ifHighSpeed ifPromiscuousMode ifConnectorPresent ifAlias ifCounterDiscontinuityTime",
  ),
]);

/** The OID of a standard node such as `enterprises` or `sysDescr`, or of a column as its family's MIB spells it. */
export function oidOfName(name: string): string | undefined {
  return (
    STANDARD_NAMES.get(name) ??
    FAMILIES.map((family) => catalogOf(family).attribute(name)).find((attribute) => attribute?.mibName === name)?.oid
  );
}
