import { flag, gauge, links, metric, provisioned, section, state, text, tracked } from "../declare/fields.ts";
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
  wrongCardType: "Wrong card type: not the one provisioned",
  notConfigured: "Card not provisioned",
  cannotLoadSoftware: "Cannot load software",
  failedSelfTests: "Self-test failed",
  notResponding: "Card not responding",
  backplaneConnectivityProblem: "Backplane connectivity problem",
  unsupportedPecCode: "Unsupported product code (PEC)",
  busConnectivityProblem: "Bus connectivity problem",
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
      standbyStatus: state("StandbyStatus", "Standby status", ["hotStandby", "coldStandby", "providingService", "notSet"], "Whether it is working, or waiting as a spare."),
      failureCause: state("FailureCause", "Failure cause", ["none", ...Object.keys(FAILURES)]),
    }),
    ...section("Hardware", {
      slot: gauge(instanceNumber, "Slot"),
      empty: flag(empty, "Slot is empty"),
      cardType: tracked(text(cardType("InsertedCardType"), "Card type")),
      provisionedType: provisioned(text(cardType("CardType"), "Provisioned type")),
      productCode: text("ProductCode", "Product code", "The product engineering code (PEC), with the card's release."),
      serialNumber: tracked(text("SerialNumber", "Serial number")),
      processors: tracked(links(textsOf("CurrentLpValue", "CurrentLP"), "Logical processors", "The logical processors (Lp) on it now. Ports are named after these.")),
      provisionedProcessors: links(textsOf("ConfiguredLPsValue"), "Provisioned logical processors"),
    }),
    ...section("Load", {
      cpuPercent: metric(gauge("CpuUtil", "CPU", "%")),
      memoryPercent: metric(gauge(percentOf(memoryUsed, memory), "Memory", "%", "Of normal RAM; the other kinds say nothing about health.")),
      memoryUsedKilobytes: gauge(memoryUsed, "Memory in use", "kB"),
      memoryKilobytes: gauge(memory, "Memory installed", "kB"),
    }),
  },
  // A slot that is meant to be empty is disabled, but nothing is wrong with it.
  assess: (values) => {
    if (values.empty && values.provisionedType === null) return [];
    // The cause of a failure may outlive it, so it counts only while the switch gives no other reason.
    const hasFailed = !values.availabilityStatus?.length || values.availabilityStatus.includes("failed");
    return assessOsi(values, [values.empty && "Card missing from its slot", hasFailed && FAILURES[values.failureCause ?? ""]]);
  },
});
