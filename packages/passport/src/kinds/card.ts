import { flag, gauge, links, metric, section, state, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { combine, convert, elementOf, percentOf, textOf, textsOf, unless } from "../declare/sources.ts";
import { instanceNumber } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";

// Fast RAM reads 0 of 0 and shared RAM reads full on a healthy card.
const NORMAL_RAM = 1;
const memoryUsed = elementOf(["MemoryUsageValue"], NORMAL_RAM);
const memory = unless(0, elementOf(["MemoryCapacityValue"], NORMAL_RAM));

// An enum label must start with a small letter, so the MIB writes 3pOC3MmAtm as n3pOC3MmAtm and CP as cP.
const cardType = (attribute: string): Source<string> =>
  convert(textOf(attribute), (label) =>
    label === "none" ? null : label.replace(/^n(?=\d)/, "").replace(/^[a-z]/, (initial) => initial.toUpperCase()),
  );
const empty = combine([textOf("InsertedCardType")], ([inserted]) => (inserted === null ? null : inserted === "none"));

const FAILURES: Record<string, string> = {
  wrongCardType: "The card in the slot is not of the type provisioned",
  notConfigured: "No card is provisioned for this slot",
  cannotLoadSoftware: "It cannot load its software",
  failedSelfTests: "It failed its self-tests",
  notResponding: "It does not respond",
  backplaneConnectivityProblem: "It cannot reach the backplane",
  unsupportedPecCode: "This software does not support its hardware version",
  busConnectivityProblem: "It cannot reach the bus",
};

// biome-ignore format: one line for each field
export const card = defineKind({
  id: "card",
  path: "cards",
  label: "Card",
  plural: "Cards",
  help: "One slot of the shelf, with the processor card in it.",
  tier: "state",
  classes: ["shelfCard"],
  fields: {
    ...section("State", {
      ...OSI_STATUS,
      standbyStatus: state("StandbyStatus", "Role", ["hotStandby", "coldStandby", "providingService", "notSet"], "Whether it is working, or waiting as a spare."),
      failureCause: state("FailureCause", "Failure cause", ["none", ...Object.keys(FAILURES)]),
    }),
    ...section("Hardware", {
      slot: gauge(instanceNumber, "Slot"),
      empty: flag(empty, "Slot is empty"),
      cardType: text(cardType("InsertedCardType"), "Card type"),
      provisionedType: text(cardType("CardType"), "Provisioned type"),
      productCode: text("ProductCode", "Product code"),
      serialNumber: text("SerialNumber", "Serial number"),
      processors: links(textsOf("CurrentLpValue", "CurrentLP"), "Runs", "The logical processors (Lp) on it now. Ports are named after these."),
      provisionedProcessors: links(textsOf("ConfiguredLPsValue"), "Provisioned to run"),
    }),
    ...section("Load", {
      cpuPercent: metric(gauge("CpuUtil", "CPU", "%")),
      memoryPercent: metric(gauge(percentOf(memoryUsed, memory), "Memory", "%", "Of normal RAM; the other kinds say nothing about health.")),
      memoryUsedKilobytes: gauge(memoryUsed, "Memory in use", "kB"),
      memoryKilobytes: gauge(memory, "Memory fitted", "kB"),
    }),
  },
  // A slot that is meant to be empty is disabled, but nothing is wrong with it.
  assess: (values) =>
    values.empty && values.provisionedType === null
      ? []
      : assessOsi(values, [values.empty && "The card is missing from its slot", FAILURES[values.failureCause ?? ""]]),
});
