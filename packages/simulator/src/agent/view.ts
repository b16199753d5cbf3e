import type { SnmpValue, Varbind } from "@trunkwatch/snmp";

/** The objects that an agent serves. */
export interface MibView {
  get(oid: string): SnmpValue | undefined;
  /** The first instance after `oid` in OID order. */
  next(oid: string): Varbind | undefined;
}
