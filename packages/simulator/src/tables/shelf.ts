import { lineAlarm } from "../model/alarms.ts";
import { lineName, nodePrefix } from "../model/names.ts";
import { noise } from "../model/random.ts";
import type { Card, Line, Medium, Moment } from "../model/types.ts";
import { SECOND, sum } from "../model/units.ts";
import { type Attributes, type Read, serve, serveOne } from "../view/serving.ts";
import { osiStatus } from "./values.ts";

const CARD_TYPES: Record<Medium, string> = {
  oc3: "n3pOC3SmAtm",
  ds3Atm: "n3pDS3Atm",
  ima: "n8pDS1Atm",
  ds3: "dS3",
  v35: "v35",
};
/** In kilobytes: fast, normal and shared. A healthy card has no fast RAM and shows all its shared RAM in use. */
const MEMORY = [0, 65_536, 2048];
const NORMAL_RAM = 1;

interface Slot {
  number: number;
  card: Card | undefined;
}

const typeOf = ({ card }: Slot): string => (card ? (card.medium ? CARD_TYPES[card.medium] : "cP") : "none");
const processors = ({ card }: Slot): string[] => (card ? [`Lp/${card.slot}`] : []);
const ifFitted =
  (read: (card: Card, at: Moment, element: number) => string | number | undefined): Read<Slot> =>
  ({ card }, at, element) =>
    card && read(card, at, element);

/** It follows the load of the card's trunks; that of all the node's, for a control processor. */
function cpuOf({ node, slot, medium }: Card, { time }: Moment): number {
  const trunks = node.trunks.filter(({ line }) => !medium || line.card.slot === slot);
  const load = sum(trunks, ({ tx, speedBps }) => tx.rate(time) / speedBps) / Math.max(1, trunks.length);
  return 6 + load * (medium ? 45 : 30) + 4 * noise(node.id * 16 + slot, time / (10 * SECOND));
}

function memoryUsed({ node, slot }: Card, _: Moment, kind: number): number {
  return (MEMORY[kind] ?? 0) * (kind === NORMAL_RAM ? 0.3 + 0.3 * noise(node.id, slot) : 1);
}

const card: Attributes<Slot> = {
  ...osiStatus(({ card }) => ({ up: card !== undefined })),
  AvailabilityStatus: ({ card }) => (card ? [] : ["notInstalled"]),
  StandbyStatus: ({ card }) => (card ? "providingService" : "notSet"),
  CardType: typeOf,
  InsertedCardType: typeOf,
  FailureCause: ({ card }) => (card ? "none" : "notConfigured"),
  ConfiguredLPsValue: processors,
  CurrentLpValue: processors,
  CurrentLP: (slot) => processors(slot)[0] ?? null,
  SerialNumber: ifFitted(({ node, slot }) => `SIM${String(node.id * 100 + slot).padStart(7, "0")}`),
  CpuUtil: ifFitted(cpuOf),
  CpuUtilAvg: ifFitted(cpuOf),
  MemoryCapacityValue: ifFitted((_card, _at, kind) => MEMORY[kind]),
  MemoryUsageValue: ifFitted(memoryUsed),
  MemoryUsageAvgValue: ifFitted(memoryUsed),
};

export const moduleData = serveOne("Mod", {
  "": { attributes: { NodeId: ({ id }) => id, NodeName: ({ name }) => name, NodePrefix: nodePrefix } },
});

export const shelf = serveOne("Shelf", {
  "": { attributes: { NumberOfSlots: ({ model }) => model.slots, CommentText: ({ location }) => location } },
});

export const cards = serve<Slot>({
  classes: ["Shelf Card"],
  subjects: ({ model, cards }) => Array.from({ length: model.slots }, (_, number) => ({ number, card: cards[number] })),
  name: ({ number }) => `Shelf Card/${number}`,
  parts: { "": { attributes: card } },
});

const cardName = ({ slot }: Card): string => `Shelf Card/${slot}`;

export const logicalProcessors = serve<Card>({
  classes: ["Lp"],
  subjects: (node) => node.cards,
  name: ({ slot }) => `Lp/${slot}`,
  parts: {
    "": { attributes: { MainCard: cardName, ActiveCard: cardName, SpareCardStatus: "notProvisioned", CpuUtil: cpuOf } },
  },
});

function alarmOn(line: Line, at: Moment): string | undefined {
  const trunk = at.node.trunks.find((candidate) => candidate.line === line);
  return trunk && lineAlarm(trunk, at)?.severity;
}

export const lines = serve<Line>({
  classes: ["Lp Sonet", "Lp DS3", "Lp DS1", "Lp V35"],
  subjects: (node) => node.cards.flatMap((card) => card.lines),
  name: lineName,
  parts: {
    "": {
      attributes: {
        ...osiStatus((line, at) => ({ up: !alarmOn(line, at), alarm: alarmOn(line, at) })),
        AvailabilityStatus: (line, at) => (alarmOn(line, at) ? ["failed"] : []),
        LosAlarm: (line, at) => (alarmOn(line, at) ? "on" : "off"),
      },
    },
  },
});

/** A real switch lets any reader see its write community. Nothing should ever show this one. */
export const WRITE_COMMUNITY = "simulated-write-secret";

export const management = serveOne("Vr/0", {
  "": {},
  Snmp: {},
  "Snmp Com/1": { attributes: { CommunityString: WRITE_COMMUNITY, AccessMode: "readWrite" } },
});
