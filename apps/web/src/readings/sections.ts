import type { KindId } from "@trunkwatch/passport/kinds";

/** Kinds that share an entry in the navigation, as its tabs. The first is the entry's own page. */
export const SECTIONS = {
  Switches: ["switch", "card", "shelf"],
  Ports: ["port", "imaGroup", "protectionGroup"],
  Trunks: ["trunk"],
  ATM: ["atmInterface", "cacPool", "signalling", "pnniNode"],
  "Frame Relay": ["frameRelayInterface", "frf5EndPoint", "frf5Group", "mcsManager"],
  Circuits: ["circuit"],
  Routes: ["route", "porsConnection", "porsProfile", "porsManualPath"],
} satisfies Record<string, KindId[]>;

/** The kinds that are counted on the overview and have a tab on a switch's page, with their short names. */
export const MAIN_KINDS: readonly { kind: KindId; label: string }[] = [
  { kind: "port", label: "Ports" },
  { kind: "trunk", label: "Trunks" },
  { kind: "atmInterface", label: "ATM interfaces" },
  { kind: "frameRelayInterface", label: "Frame Relay" },
  { kind: "circuit", label: "Circuits" },
  { kind: "porsConnection", label: "PORS" },
  { kind: "cacPool", label: "CAC pools" },
  { kind: "signalling", label: "Signalling" },
  { kind: "card", label: "Cards" },
];
