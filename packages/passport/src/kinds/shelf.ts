import {
  flag,
  gauge,
  link,
  links,
  list,
  metric,
  provisioned,
  section,
  state,
  table,
  text,
  texts,
  tracked,
} from "../declare/fields.ts";
import { defineKind, type Finding } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { bitsOf, combine, convert, firstOf, highest, numberOf, textOf, textsOf } from "../declare/sources.ts";
import { backplane } from "./backplane.ts";
import { spares } from "./spares.ts";

const HARDWARE: Record<string, string> = {
  card: "Card",
  powerConverter: "Power converter",
  coolingUnit: "Cooling unit",
  terminatorCard: "Terminator card",
  fan: "Fan",
  powerSupply: "Power feed",
  fabricCard: "Fabric card",
  macAddressCard: "MAC address card",
  alarmBitsCard: "Alarm/BITS card",
};

const failures = bitsOf("HardwareFailures");
const temperature = convert(backplane, (sides) => highest(sides.map((side) => side.temperatureCelsius)));
const backplaneDown = convert(backplane, (sides) => sides.filter(({ health }) => health === "down").length);
const sparesNotReady = convert(spares, (all) => all.filter(({ ready }) => ready === false).length);

const clockState = textOf("nSClockSyncState");
const references = combine(
  ["Primary", "Secondary", "Tertiary"].map((rank) => textOf(`nS${rank}Reference`)),
  (ports) => ports.filter((port) => port !== null),
);
// A node without a reference runs free by design: it may be the network's master clock.
const referenceLost = combine([clockState, references], ([clock, ports]) =>
  clock === null ? null : clock === "freeRun" && Boolean(ports?.length),
);

// A current view that has never been saved has an empty file name, which is not the same as an absent one.
const committed: Source<boolean> = {
  uses: ["provCurrentViewFileName", "provCommittedFileName"],
  read(row) {
    const [current, onRestart] = [row.value("provCurrentViewFileName"), row.value("provCommittedFileName")];
    return current === null || onRestart === null ? null : current !== "" && current === onRestart;
  },
};

// The MIB words `fsUsage` as if it were the free share, so the sizes come first where the switch gives them.
const diskUsage = firstOf(
  combine([numberOf("fsCapacity"), numberOf("fsFreeSpace")], ([size, free]) =>
    size && free !== null && free <= size ? Math.round((100 * (size - free)) / size) : null,
  ),
  numberOf("fsUsage"),
);
const sorted = (attribute: string): Source<string[]> => convert(textsOf(attribute), (names) => names.toSorted());

// biome-ignore format: one line for each field
export const shelf = defineKind({
  id: "shelf",
  path: "shelves",
  label: "Shelf",
  plural: "Shelves",
  help: "A switch's common equipment and software: power, cooling, backplane, spare cards, clock, disk and provisioning.",
  tier: "state",
  classes: ["shelf"],
  fields: {
    ...section("Hardware", {
      hardwareFailures: list(failures, "Hardware failures"),
      hardwareFailed: metric(flag(convert(failures, (parts) => parts.length > 0), "Hardware failure", "Power, cooling, fabric or a card has failed.")),
      slots: gauge("NumberOfSlots", "Slots"),
      location: provisioned(text("CommentText", "Location", "The shelf's comment, as typed on the switch.")),
      temperatureCelsius: metric(gauge(temperature, "Temperature", "°C", "Of the hotter fabric card. A shelf with buses measures none.")),
      backplaneDown: metric(gauge(backplaneDown, "Fabric cards or buses down", "", "There are two, and the shelf can run on one.")),
      backplane: table(backplane, "Fabric cards and buses", { name: ["component", "Name"], health: ["state", "Health"], fault: ["text", "Fault"], utilizationPercent: ["number", "Utilization", "%"], temperatureCelsius: ["number", "Temperature", "°C"], temperatureLimitCelsius: ["number", "Alarm at", "°C"], productCode: ["text", "Product code"], serialNumber: ["text", "Serial number"] }),
    }),
    ...section("Sparing", {
      sparesNotReady: metric(gauge(sparesNotReady, "Spares not ready", "", "Logical processors whose standby card could not take over.")),
      spares: table(spares, "Spared processors", { processor: ["component", "Processor"], mainCard: ["component", "Main card"], mainStatus: ["state", "Main status"], spareCard: ["component", "Spare card"], spareStatus: ["state", "Spare status"], ready: ["boolean", "Standby ready"] }),
    }),
    ...section("Clock", {
      clockState: metric(state(clockState, "Clock synchronization", ["freeRun", "synchronizing", "synchronized"])),
      clockReferenceLost: metric(flag(referenceLost, "Clock reference lost", "In free run although a reference is provisioned. Voice and circuit emulation will slip.")),
      activeClockReference: tracked(link("nSActiveReference", "Active reference")),
      clockReferences: provisioned(links(references, "Clock references", "In order of preference.")),
    }),
    ...section("Provisioning", {
      provisioningCommitted: metric(flag(committed, "Provisioning committed", "If not, a restart loses the changes made since the last commit.")),
      confirmRequired: metric(flag("provConfirmRequired", "Provisioning unconfirmed", "Unless an operator confirms it, the switch restarts within 20 minutes.")),
      currentViewFile: tracked(text("provCurrentViewFileName", "Current view file", "None while the running provisioning has not been saved.")),
      committedFile: tracked(text("provCommittedFileName", "Committed file", "What a restart loads.")),
    }),
    ...section("Software and disk", {
      software: provisioned(texts(sorted("swAvlValue"), "Software", "The application version list (AVL).")),
      patches: provisioned(texts(combine([sorted("swPatlValue")], ([names]) => names ?? []), "Patches")),
      diskUsagePercent: metric(gauge(diskUsage, "Disk usage", "%")),
      diskSyncState: state("fsSyncStatus", "Standby disk", ["synchronized", "unSynchronized", "synchronizing"], "Whether the standby control processor's disk matches the active one."),
    }),
  },
  assess: (values) => [
    values.hardwareFailures === null && ["unknown", "Hardware state not read"],
    ...(values.hardwareFailures ?? []).map((part): Finding => ["troubled", `${HARDWARE[part] ?? `Hardware (${part})`} failure`]),
    ...(values.backplane ?? []).flatMap(({ name, health, fault, temperatureCelsius: heat, temperatureLimitCelsius: limit }): Finding[] => [
      health === "down" ? ["troubled", `${name} down${fault ? ` (${fault})` : ""}`] : fault !== null && ["troubled", `${name}: ${fault}`],
      heat !== null && limit !== null && heat >= limit && ["troubled", `${name} over temperature (limit ${limit} °C)`],
    ]),
    ...(values.spares ?? []).map(({ processor, ready }): Finding => ready === false && ["troubled", `No standby card ready for ${processor}`]),
    values.clockReferenceLost && ["troubled", "Clock in free run: no valid reference"],
    values.confirmRequired && ["troubled", "Provisioning unconfirmed: the switch restarts within 20 minutes"],
  ],
});
