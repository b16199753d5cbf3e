import { BITS_PER_CELL } from "../declare/counters.ts";
import { flag, gauge, link, list, metric, provisioned, section, state, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Cell, Row, Source } from "../declare/row.ts";
import {
  cellsOf,
  combine,
  convert,
  fromRow,
  labelledNumber,
  numberAt,
  numberOf,
  percentOf,
  sumOf,
  unless,
} from "../declare/sources.ts";
import { connectionsOf, linkRate, overAllPools, vccLimit } from "./atm-capacity.ts";
import { lineage } from "./names.ts";
import {
  cacEnforced,
  inPoolSet,
  POOL_SETS,
  poolName,
  poolNumber,
  poolSetOf,
  poolsInUse,
  poolsRequested,
  poolsWaiting,
} from "./pool-sets.ts";

const UNIT = { field: "unit" };
const OWNER_TYPES: Record<string, string> = {
  atmIf: "interface",
  atmIfVpt: "virtualPath",
  frAtm: "frameRelay",
  frUni: "frameRelay",
  frNni: "frameRelay",
};
const isFrameRelay = (row: Row): boolean => row.className.startsWith("fr");
const ofPool = (pools: Source<readonly Cell[]>): Source<number> =>
  convert(pools, (cells, row) => numberAt(cells, poolNumber(row)));
const inBps = (amount: Source<number>): Source<number> =>
  convert(amount, (value, row) => (isFrameRelay(row) ? value : value * BITS_PER_CELL));

const admitted = ofPool(inPoolSet("admitted"));
const available = ofPool(inPoolSet("available"));
const capacity = sumOf(admitted, available);
const totalShare = overAllPools(inPoolSet("shares"));
const linkBooked = percentOf(overAllPools(inPoolSet("admitted")), linkRate);
const waiting = combine([ofPool(poolsRequested), admitted], ([asked, given]) =>
  asked === null || given === null ? null : Math.max(0, asked - given),
);

const POOL_OF_CATEGORY = {
  cbr: labelledNumber(["CACbrProvPool", "CACbrPool"]),
  rtVbr: labelledNumber(["CARtVbrPool", "CAVbrRtPool"]),
  nrtVbr: labelledNumber(["CANrtVbrPool", "CAVbrNrtPool"]),
  abr: labelledNumber("CAAbrPool"),
  ubr: labelledNumber("CAUbrPool"),
};
const categories = combine(Object.values(POOL_OF_CATEGORY), (pools, row) =>
  pools.every((pool) => pool === null) ? null : Object.keys(POOL_OF_CATEGORY).filter((_, at) => pools[at] === row.part),
);
// A virtual path without a peak rate gives 255 for its utilization.
const sent = unless(255, ["TxLinkUtilization", "TxUtilization", "FramerNormPrioLinkUtilToIf"]);
const measured = combine([sent, numberOf("FramerNormPrioLinkUtilFromIf")], ([tx, rx], row) =>
  poolSetOf(row)?.startsWith("ingress") ? rx : tx,
);
const SAME_AS_VCC_LIMIT = 16_385;
const ubrLimit = combine([numberOf(["CAUbrMaxVccs", "CAUbrMaxConnections"]), vccLimit], ([own, overall]) =>
  own === SAME_AS_VCC_LIMIT ? overall : own,
);

// biome-ignore format: one line for each field
export const cacPool = defineKind({
  id: "cacPool",
  path: "cac-pools",
  label: "CAC pool",
  plural: "CAC pools",
  help: "A share of a link's bandwidth from which connection admission control books new connections.",
  tier: "state",
  classes: Object.keys(OWNER_TYPES),
  parts: {
    numbers: poolsInUse,
    name: poolName,
    component: (row) => `${row.name} ${isFrameRelay(row) ? "Ca" : "CA"}`,
  },
  fields: {
    ...section("Pool", {
      owner: link(fromRow((row) => row.name), "Owner"),
      ownerType: state(fromRow((row) => OWNER_TYPES[row.className] ?? null), "Owner type", [...new Set(Object.values(OWNER_TYPES))]),
      pool: gauge(fromRow(poolNumber), "Pool"),
      poolSet: state(fromRow(poolSetOf), "Pool set", POOL_SETS, "An FrUni or FrNni has pools for CIR and for EIR in each direction."),
      unit: text(fromRow((row) => (isFrameRelay(row) ? "bit/s" : "cells/s")), "Unit"),
      serviceCategories: provisioned(list(categories, "Service categories", "The kinds of connection that draw on this pool.")),
      enforced: provisioned(flag(cacEnforced, "CAC enforced", "A Frame Relay port refuses nothing while it is off. On an FrUni or FrNni it applies to switched connections only.")),
      sharePercent: provisioned(gauge(ofPool(inPoolSet("shares")), "Pool share", "%")),
      totalSharePercent: gauge(totalShare, "Subscription", "%", "The shares of all the link's pools added up. More than 100% is deliberate overbooking."),
      overbooked: flag(convert(totalShare, (percent) => percent > 100), "Overbooked", "The link's pools add up to more than the link, on purpose."),
    }),
    ...section("Bandwidth", {
      usedPercent: metric(gauge(percentOf(admitted, capacity), "Used", "%", "Admitted over capacity. Above 100%, the pool is over capacity.")),
      capacity: metric(gauge(capacity, "Capacity", UNIT, "Admitted plus available.")),
      admitted: metric(gauge(admitted, "Admitted", UNIT, "Booked by connections, whether or not they send.")),
      available: metric(gauge(available, "Available", UNIT, "Below zero, elastic connections are running on less than they booked.")),
      requested: gauge(ofPool(poolsRequested), "Requested", UNIT, "Admitted plus waiting."),
      waiting: gauge(waiting, "Waiting", UNIT, "Asked for by connections that have not been admitted."),
      provisioned: gauge(ofPool(cellsOf("CAPoolProvBwValue", "CaPoolProvBwValue")), "Provisioned", UNIT, "Asked for by permanent connections."),
      squeezed: metric(flag(convert(available, (room) => room < 0), "Over capacity", "Link bandwidth has dropped below what is admitted, as when an IMA group loses a link.")),
      capacityBps: gauge(inBps(capacity), "Capacity as bit rate", "bit/s"),
      admittedBps: gauge(inBps(admitted), "Admitted as bit rate", "bit/s"),
      availableBps: gauge(inBps(available), "Available as bit rate", "bit/s"),
    }),
    ...section("Connections", {
      admittedConnections: gauge(ofPool(cellsOf("CAPoolAdmConnsValue")), "Connections admitted"),
      waitingConnections: metric(gauge(ofPool(poolsWaiting), "Connections waiting", "", "Refused for lack of bandwidth, and carrying nothing.")),
      linkConnections: gauge(connectionsOf("Vccs"), "VCCs on the link"),
      linkMaxConnections: gauge(vccLimit, "VCC limit"),
      ubrConnections: gauge("CAUbrVccUsage", "UBR VCCs"),
      ubrMinimumRate: gauge("CAUbrMinimumCellRate", "UBR minimum rate", "cells/s", "What each UBR connection books."),
      ubrMaxConnections: gauge(ubrLimit, "UBR VCC limit", "", "UBR books no bandwidth by default, so a count limits it."),
    }),
    ...section("Booked and measured", {
      linkRate: gauge(linkRate, "Link rate", UNIT),
      linkBookedPercent: gauge(linkBooked, "Link booked", "%", "Admitted in all the link's pools, over its rate."),
      linkMeasuredPercent: gauge(measured, "Link measured", "%", "The whole link's utilization in the pool's direction. The switch does not measure by pool."),
    }),
  },
  dependsOn: fromRow((row) => lineage(row.name)),
  assess: ({ capacity, squeezed, waitingConnections: count }) => [
    capacity === null && ["unknown", "Pool bandwidth not read"],
    squeezed && ["troubled", "Pool over capacity: link bandwidth reduced"],
    count !== null && count > 0 && ["troubled", `Rejected by CAC: ${count} ${count === 1 ? "connection" : "connections"} waiting for bandwidth`],
  ],
});
