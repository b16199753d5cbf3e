import { cardName } from "../model/names.ts";
import { noise } from "../model/random.ts";
import type { Card, Medium, Moment, Node } from "../model/types.ts";
import { SECOND, sum } from "../model/units.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { osiStatus } from "./values.ts";

const CARD_TYPES: Record<Medium, string> = {
  oc3: "n3pOC3SmAtm",
  ds3Atm: "n3pDS3Atm",
  ima: "n8pDS1Atm",
  ds3: "dS3",
  v35: "v35",
  stm1: "n3pOC3SmAtm",
  e3Atm: "n3pE3Atm",
  jt2Atm: "n2pJ6MAtm",
  ds1: "dS1C",
  e1: "e1C",
  x21: "v11",
  hssi: "hSSI",
};
/** In kilobytes: fast, normal and shared. A healthy card has no fast RAM and shows all its shared RAM in use. */
const MEMORY = [0, 65_536, 2048];
const NORMAL_RAM = 1;

interface Slot {
  number: number;
  card: Card | undefined;
  /** It holds the spare of the control processor. */
  spare: boolean;
}

function slotsOf(node: Node): Slot[] {
  return Array.from({ length: node.model.slots }, (_, number) => {
    const spare = number === node.spareSlot;
    return { number, spare, card: spare ? { node, slot: number, lines: [], ports: [] } : node.cards[number] };
  });
}

const hasFailed = ({ card, spare }: Slot, { node, condition }: Moment): boolean =>
  card !== undefined && (spare ? condition.spare.has(node) : condition.down.has(card));
const typeOf = ({ card }: Slot): string => (card ? (card.medium ? CARD_TYPES[card.medium] : "cP") : "none");
const processors = ({ card, spare }: Slot): string[] => (card ? [`Lp/${spare ? 0 : card.slot}`] : []);
const running = (slot: Slot, at: Moment): string[] => (hasFailed(slot, at) ? [] : processors(slot));
const ifRunning =
  (read: (card: Card, at: Moment, element: number) => string | number | undefined): Read<Slot> =>
  (slot, at, element) =>
    slot.card && !hasFailed(slot, at) ? read(slot.card, at, element) : undefined;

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
  ...osiStatus((slot, at) => {
    const failed = hasFailed(slot, at);
    return { up: slot.card !== undefined && !failed, alarm: failed && !slot.spare ? "critical" : undefined };
  }),
  AvailabilityStatus: (slot, at) => (slot.card ? (hasFailed(slot, at) ? ["failed"] : []) : ["notInstalled"]),
  StandbyStatus: (slot, at) =>
    running(slot, at).length === 0 ? "notSet" : slot.spare ? "hotStandby" : "providingService",
  CardType: typeOf,
  InsertedCardType: typeOf,
  FailureCause: (slot, at) => (slot.card ? (hasFailed(slot, at) ? "notResponding" : "none") : "notConfigured"),
  ConfiguredLPsValue: processors,
  CurrentLpValue: running,
  CurrentLP: (slot, at) => running(slot, at)[0] ?? null,
  SerialNumber: ({ card }) => card && `SIM${String(card.node.id * 100 + card.slot).padStart(7, "0")}`,
  ProductCode: ({ card }) => card && `SIM${(card.medium ?? "cp").toUpperCase()}-0${1 + (card.node.id % 3)}`,
  CpuUtil: ifRunning(cpuOf),
  CpuUtilAvg: ifRunning(cpuOf),
  MemoryCapacityValue: ifRunning((_card, _at, kind) => MEMORY[kind]),
  MemoryUsageValue: ifRunning(memoryUsed),
  MemoryUsageAvgValue: ifRunning(memoryUsed),
};

export const cards = serve<Slot>({
  classes: ["Shelf Card"],
  subjects: slotsOf,
  name: ({ number }) => cardName({ slot: number }),
  parts: { "": { attributes: card } },
});

const spareOf = ({ node: { spareSlot }, medium }: Card): string | undefined =>
  medium || spareSlot === undefined ? undefined : cardName({ slot: spareSlot });

export const logicalProcessors = serve<Card>({
  classes: ["Lp"],
  subjects: (node) => node.cards,
  name: ({ slot }) => `Lp/${slot}`,
  parts: {
    "": {
      attributes: {
        ...osiStatus((card, at) => ({ up: !at.condition.down.has(card) })),
        MainCard: cardName,
        MainCardStatus: (card, at) => (at.condition.down.has(card) ? "notAvailable" : "active"),
        ActiveCard: (card, at) => (at.condition.down.has(card) ? null : cardName(card)),
        SpareCard: (card) => spareOf(card) ?? null,
        SpareCardStatus: (card, at) => {
          if (!spareOf(card)) return "notProvisioned";
          return at.condition.spare.has(card.node) ? "notAvailable" : "available";
        },
        CpuUtil: cpuOf,
      },
    },
  },
});
