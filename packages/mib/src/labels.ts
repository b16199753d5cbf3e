import { capitalized } from "./spelling.ts";
import type { Attribute, ComponentClass, Table } from "./types.ts";

const ACRONYMS = `aal abr ais atm bc be becn ca cac cbr cdv cdvt cir clp clr cp cpu crc ctd cug dce de dlci dna dprs dte
  ecr efci eir epd esi fecn hec id iisp ilmi ima ip lmi lp lrc mbs mcr mtu nni nsap oam osi pcr pdu pm pnni pors ppd ptse
  pvc pvp ram rcc rdi rm scr snmp spvc spvp svc svp ubr uni upc vbr vc vcc vci vns vp vpc vpci vpi vpt`.split(/\s+/);

const SPELLINGS = new Map<string, string>([
  ...ACRONYMS.flatMap((word): [string, string][] => [
    [word, word.toUpperCase()],
    [`${word}s`, `${word.toUpperCase()}s`],
  ]),
  ["qos", "QoS"],
  ["bw", "bandwidth"],
  ["frm", "frames"],
  ["pkt", "packets"],
  ["if", "interface"],
  ["prio", "priority"],
  ["util", "utilization"],
  // Every attribute so named is in tenths of a millisecond, and is decoded to milliseconds.
  ["usec", "(ms)"],
]);

const CLASS_LABELS: Record<string, string> = {
  AtmCon: "ATM connection",
  Av: "Application version",
  Dld: "Download",
  Dna: "Data network address",
  Ilmi: "Integrated local management interface",
  Iisp: "Interim inter-switch signalling protocol",
  Lpt: "Logical processor type",
  Mnrp: "Multicast nailed-up relay point",
  Mod: "Module data",
  Nbr: "Neighbour",
  Nep: "Nailed-up end point",
  Nrp: "Nailed-up relay point",
  Pnni: "Private network-to-network interface",
  Pors: "Path-oriented routing",
  Pp: "Protocol port",
  Prof: "Profile",
  Rp: "Relay point",
  StDlci: "Static DLCI",
  Sw: "Software",
  Uni: "User-network interface",
  Vr: "Virtual router",
};

/** `txCellDiscardClp` becomes "Tx cell discard CLP". Also suits enum and bit labels. */
export function humanize(identifier: string): string {
  const words = identifier.replace(/QoS/g, "Qos").match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? [identifier];
  const spelled = words.map((word) => {
    const [, letters = "", digits = ""] = /^(\D*)(\d*)$/.exec(word) ?? [];
    const lower = letters.toLowerCase();
    return (SPELLINGS.get(lower) ?? (letters === letters.toUpperCase() ? letters : lower)) + digits;
  });
  return capitalized(spelled.join(" "));
}

/** "Virtual channel connection". A word that the MIBs never spell out stays as it is. */
export function classLabel({ word, longName }: ComponentClass): string {
  return longName === word ? (CLASS_LABELS[word] ?? word) : humanize(longName).replace("Frame relay", "Frame Relay");
}

function withoutClass(name: string, { owner }: Table): string {
  return owner && name.startsWith(owner.name) ? name.slice(owner.name.length) : name;
}

const GROUP_LABELS: Record<string, string> = {
  RowStatus: "Component",
  Prov: "Provisioned",
  Oper: "Operational",
  Op: "Operational",
  Stats: "Statistics",
  Stat: "Statistics",
  OperStatus: "SNMP status",
  IfEntry: "Interface entry",
  CidData: "Customer",
  AdminInfo: "Administrative information",
};

export function tableLabel(table: Table): string {
  const name = withoutClass(table.name, table);
  return GROUP_LABELS[name] ?? humanize(name);
}

/** Where the MIB's name misleads. */
const ATTRIBUTE_LABELS: Record<string, string> = {
  rtgRsRouteStatisticsSetupPriorityIndex: "Outcome",
  rtgRsRouteStatisticsStatisticsTableIndex: "Setup priority",
};

/** The name without its class, in words. The value column of a vector, matrix or list is named after its table. */
export function attributeLabel({ name, table }: Attribute): string {
  if (name === `${table.name}Value`) return tableLabel(table);
  const isElementIndex = table.extraIndexes.some((part) => part.name === name);
  const own = isElementIndex ? name.slice(table.name.length).replace(/(?<=.)Index$/, "") : withoutClass(name, table);
  return ATTRIBUTE_LABELS[name] ?? humanize(own);
}
