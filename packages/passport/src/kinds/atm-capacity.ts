import type { Cell, Source } from "../declare/row.ts";
import {
  cellsOf,
  combine,
  convert,
  firstOf,
  numberAt,
  numberOf,
  percentOf,
  total,
  unless,
} from "../declare/sources.ts";

// An interface and a virtual path call their admission control `CA`; a Frame Relay port calls it `Ca`.
export const poolShares = cellsOf("CABwPoolValue", "CaBwPoolValue");
export const poolsAdmitted = cellsOf("CAPoolAdmitBwValue", "CaPoolAdmitBwValue");
export const poolsAvailable = cellsOf("CAPoolAvailableBwValue", "CAPoolAvailBwValue", "CaPoolAvailBwValue");

/** No attribute gives an ATM link's rate, so it is worked back from the pool with the largest share of it. */
const rateFromPools = combine([poolShares, poolsAdmitted, poolsAvailable], ([shares, admitted, available]) => {
  const largest = shares?.reduce((best, cell) => (cell.value > best.value ? cell : best));
  const pool = largest?.index.at(-1) ?? -1;
  const capacity = total([numberAt(admitted, pool), numberAt(available, pool)]);
  const share = numberAt(shares, pool);
  return share && capacity && capacity > 0 ? Math.round((capacity * 100) / share) : null;
});

export const linkRate: Source<number> = firstOf(unless(0, "CaLinkRate"), rateFromPools);

export const overAllPools = (pools: Source<readonly Cell[]>): Source<number> =>
  convert(pools, (cells) => total(cells.map(({ value }) => (typeof value === "number" ? value : null))));

export const linkBookedPercent = percentOf(overAllPools(poolsAdmitted), linkRate);

/** The limit then depends on the card, and only the actual one tells it. */
const AUTO_CONFIGURE = 65_535;
export const vccLimit = unless(AUTO_CONFIGURE, ["CAActualMaxVccs", "CAMaxVccs"]);
export const vpcLimit = unless(AUTO_CONFIGURE, ["CAActualMaxVpcs", "CAMaxCaVpcs", "CAMaxVpcs"]);

/** Software without switched connections has no count of them. */
export const connectionsOf = (type: "Vccs" | "Vpcs"): Source<number> =>
  combine([numberOf(`CAPermanent${type}`), numberOf(`CASwitched${type}`)], ([permanent, switched]) =>
    permanent === null ? null : permanent + (switched ?? 0),
  );
