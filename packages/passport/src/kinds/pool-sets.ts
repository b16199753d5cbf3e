import type { Cell, Row, Source } from "../declare/row.ts";
import { cellsOf, combine, isOn, textOf } from "../declare/sources.ts";
import { poolShares, poolsAdmitted, poolsAvailable } from "./atm-capacity.ts";

// Most links have one set of pools. An FrUni or FrNni has four, and a part's number tells the set as well as the pool.
export const POOL_SETS = ["ingressCir", "egressCir", "ingressEir", "egressEir"] as const;
const POOLS_IN_A_SET = 16;

type Vector = Source<readonly Cell[]>;

interface PoolSet {
  /** Goes before "pool" in a pool's name. */
  prefix: string;
  shares: Vector;
  admitted: Vector;
  available: Vector;
  enforced: Source<boolean>;
}

function frameRelaySet(direction: "Ingress" | "Egress", rate: "Cir" | "Eir"): PoolSet {
  const stem = `Ca${direction === "Ingress" ? "Ing" : "Eg"}${rate}`;
  return {
    prefix: `${direction.toLowerCase()} ${rate.toUpperCase()} `,
    shares: cellsOf(stem === "CaIngCir" ? "CaIngCirBPValue" : `${stem}BpValue`),
    admitted: cellsOf(`${stem}PoolAdmitBwValue`),
    available: cellsOf(`${stem}PoolAvailBwValue`),
    enforced: combine([textOf(`Ca${direction}ApplyToCos`)], ([scope]) =>
      scope === null ? null : scope === "cirAndEir" || (scope === "cirOnly" && rate === "Cir"),
    ),
  };
}

const SETS: readonly PoolSet[] = [
  {
    prefix: "",
    shares: poolShares,
    admitted: poolsAdmitted,
    available: poolsAvailable,
    enforced: isOn("CaCallAdmissionControl"),
  },
  frameRelaySet("Ingress", "Cir"),
  frameRelaySet("Egress", "Cir"),
  frameRelaySet("Ingress", "Eir"),
  frameRelaySet("Egress", "Eir"),
];

const setNumber = (row: Row): number => Math.floor(row.part / POOLS_IN_A_SET);
export const poolNumber = (row: Row): number => row.part % POOLS_IN_A_SET;
export const poolSetOf = (row: Row): string | null => POOL_SETS[setNumber(row) - 1] ?? null;
export const poolName = (row: Row): string => `${row.name} ${SETS[setNumber(row)]?.prefix}pool ${poolNumber(row)}`;

function ofOwnSet<T>(pick: (set: PoolSet) => Source<T>): Source<T> {
  const sources = SETS.map(pick);
  return { uses: sources.flatMap(({ uses }) => uses), read: (row) => sources[setNumber(row)]?.read(row) ?? null };
}

/** A vector of the set that the pool being read belongs to. */
export const inPoolSet = (vector: "shares" | "admitted" | "available"): Vector => ofOwnSet((set) => set[vector]);
export const cacEnforced = ofOwnSet((set) => set.enforced);

export const poolsRequested = cellsOf("CAPoolRequBwValue");
export const poolsWaiting = cellsOf("CAPoolWaitAdmConnsValue");

const nonZero = (cells: readonly Cell[] | null): number[] =>
  (cells ?? []).filter(({ value }) => value !== 0).flatMap(({ index }) => index.slice(-1));

// All four sets of an FrUni have shares by default, so one that CAC does not apply to is listed only once it is used.
const partsOfSets = SETS.map(({ shares, admitted, enforced }, set) =>
  combine([shares, admitted, enforced], ([given, used, applied]) =>
    [...(set > 0 && applied === false ? [] : nonZero(given)), ...nonZero(used)].map(
      (pool) => set * POOLS_IN_A_SET + pool,
    ),
  ),
);

/** The parts that have a share, or anything admitted or waiting. */
export const poolsInUse = combine([poolsRequested, poolsWaiting, ...partsOfSets], ([requested, waiting, ...sets]) =>
  [...new Set([...nonZero(requested), ...nonZero(waiting), ...sets.flatMap((parts) => parts ?? [])])].sort(
    (a, b) => a - b,
  ),
);
