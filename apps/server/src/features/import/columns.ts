import { MAX_IMPORT_ROWS } from "@trunkwatch/api/import";
import type { SheetFormat } from "../../platform/files/sheet/index.ts";

/** `Hostname` is the address, unless the file has an `IP Address` too, and then it is the name. */
const HEADERS = {
  host: "managementip mgmtip managementipaddress mgmtipaddress ipaddress ipaddr ip ipv4 ipv4address ipv6 ipv6address hostip managementaddress host hostname fqdn dnsname address",
  port: "snmpport udpport port portnumber",
  name: "name displayname switchname nodename devicename switch node device hostname host sysname",
  version: "snmpversion snmpver version snmp",
  community:
    "readcommunity rocommunity readonlycommunity communityro snmpreadcommunity snmprocommunity snmpro community snmpcommunity communitystring snmpcommunitystring readcommunitystring",
  user: "snmpuser snmpv3user v3user snmpusername securityname user username",
  authProtocol: "authprotocol authenticationprotocol authproto authalgo authentication auth",
  authKey: "authkey authenticationkey authpassword authenticationpassword authpassphrase authpass",
  privProtocol: "privprotocol privacyprotocol privproto cryptoalgo privacy priv",
  privKey: "privkey privacykey privpassword privacypassword privpassphrase privpass cryptopass",
  context: "context contextname snmpcontext",
  trapCommunity: "trapcommunity",
  tags: "tags tag groups group",
  pollSeconds: "pollseconds pollintervals pollintervalseconds polleverys pollinterval pollinginterval interval",
  timeoutMs: "timeoutms timeout snmptimeout",
  retries: "retries snmpretries",
  paused: "paused",
  acceptOtherReplyAddress: "acceptotherreplyaddress",
};

export type ColumnName = keyof typeof HEADERS;
export const COLUMN_NAMES = Object.keys(HEADERS) as ColumnName[];

export const SWITCH_LIST: SheetFormat<ColumnName> = {
  headers: HEADERS,
  keyColumn: "host",
  headerAdvice: 'One column must be headed "host" or "IP Address".',
  maxRows: MAX_IMPORT_ROWS,
};

/** The addresses are reserved for documentation. */
export const TEMPLATE: Partial<Record<ColumnName, string | number>>[] = [
  { host: "192.0.2.10", community: "public" },
  {
    host: "192.0.2.11",
    port: 161,
    name: "Toronto",
    version: "1",
    community: "public",
    tags: "core, east",
    pollSeconds: 30,
  },
];
