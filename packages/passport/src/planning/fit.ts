import { BITS_PER_CELL, type ReadingOf } from "../kinds/index.ts";
import { lineage } from "../kinds/names.ts";

type Pool = ReadingOf<"cacPool">;

export const RATE_UNITS = ["cells/s", "bit/s"] as const;
export const FIT_LIMITS = ["bandwidth", "vccs", "ubrVccs", "vpcs"] as const;

export interface FitRequest {
  /** An interface, a virtual path or a Frame Relay port. */
  owner: string;
  serviceCategory?: string;
  pool?: number;
  /** The equivalent rate, as CAC would book it. */
  rate: number;
  unit: (typeof RATE_UNITS)[number];
  connection: "vcc" | "vpc";
}

export interface FitLimit {
  limit: (typeof FIT_LIMITS)[number];
  /** The component that sets it. */
  owner: string;
  used: number | null;
  capacity: number | null;
  /** How many of the new connections it leaves room for; null where that is not known. */
  allows: number | null;
}

export interface FitAnswer {
  /** Null where a limit that could refuse it is not known. */
  fits: boolean | null;
  /** The reading's name. Null where the category's pool has no share of the link. */
  poolName: string | null;
  pool: number | null;
  /** What one connection books, in the pool's own unit. */
  required: number;
  unit: FitRequest["unit"];
  /** How many would fit, the one asked about included. */
  count: number | null;
  /** Those that apply. The first is reached first. */
  limits: FitLimit[];
  notes: string[];
}

export interface FitReadings {
  pools: readonly Pool[];
  atmInterfaces: readonly ReadingOf<"atmInterface">[];
}

/** A question that this switch's readings cannot answer, and the field to change. */
export class UnanswerableFit extends Error {
  constructor(
    readonly field: keyof FitRequest,
    message: string,
  ) {
    super(message);
  }
}

function poolsOf({ pools }: FitReadings, owner: string | undefined): Pool[] {
  const own = pools.filter(
    (pool) => pool.owner?.toLowerCase() === owner?.toLowerCase() && !pool.poolSet?.endsWith("Eir"),
  );
  // An FrUni or FrNni books a CIR in both directions, so the fuller one decides.
  const fullest = own.toSorted((a, b) => (a.available ?? 0) - (b.available ?? 0));
  return own.filter((pool) => fullest.find((each) => each.pool === pool.pool) === pool);
}

/** Undefined where the category is known to draw on none of them. */
function choosePool(pools: readonly Pool[], { owner, pool, serviceCategory }: FitRequest): Pool | undefined {
  const listed = pools.map((each) => each.pool).join(", ");
  if (pool !== undefined) {
    const chosen = pools.find((each) => each.pool === pool);
    if (!chosen) throw new UnanswerableFit("pool", `Pool ${pool} of ${owner} has no share. These have: ${listed}`);
    if (serviceCategory && chosen.serviceCategories?.includes(serviceCategory) === false) {
      throw new UnanswerableFit("pool", `On ${owner}, ${serviceCategory} does not draw on pool ${pool}`);
    }
    return chosen;
  }
  if (serviceCategory && pools.some(({ serviceCategories }) => serviceCategories !== null)) {
    return pools.find(({ serviceCategories }) => serviceCategories?.includes(serviceCategory));
  }
  if (pools.length === 1) return pools[0];
  const why = serviceCategory ? `${owner} does not say which pool a category draws on. ` : "";
  throw new UnanswerableFit("pool", `${why}Name one of its pools: ${listed}`);
}

/** A part of a cell is booked as a whole one. */
function inUnit({ rate, unit }: FitRequest, wanted: FitRequest["unit"]): number {
  if (unit === wanted) return Math.ceil(rate);
  return Math.ceil(wanted === "bit/s" ? rate * BITS_PER_CELL : rate / BITS_PER_CELL);
}

function limitOf(
  limit: FitLimit["limit"],
  owner: string,
  used: number | null,
  capacity: number | null,
  each = 1,
): FitLimit {
  const allows = used === null || capacity === null ? null : Math.max(0, Math.floor((capacity - used) / each));
  return { limit, owner, used, capacity, allows };
}

/** The channels in a virtual path also count towards the limits of its interface. */
function countLimits(readings: FitReadings, owner: string, { connection, serviceCategory }: FitRequest): FitLimit[] {
  return lineage(owner).flatMap((name) => {
    const port = readings.atmInterfaces.find((each) => each.name === name);
    const [pool] = poolsOf(readings, name);
    if (connection === "vpc") return limitOf("vpcs", name, port?.vpcs ?? null, port?.maxVpcs ?? null);
    const vccs = limitOf(
      "vccs",
      name,
      pool?.linkConnections ?? port?.vccs ?? null,
      pool?.linkMaxConnections ?? port?.maxVccs ?? null,
    );
    if (serviceCategory !== "ubr") return vccs;
    return [vccs, limitOf("ubrVccs", name, pool?.ubrConnections ?? null, pool?.ubrMaxConnections ?? null)];
  });
}

function notesOn(pool: Pool | undefined, request: FitRequest, limits: readonly FitLimit[]): string[] {
  return [
    !pool && `The pool that ${request.serviceCategory} draws on has no share of the link.`,
    pool?.enforced === false &&
      "CAC is off on this port: the switch would accept the connection even where it does not fit.",
    pool?.squeezed && "Pool over capacity: link bandwidth was reduced below what is booked.",
    pool?.waitingConnections && "Connections are already waiting for this pool, and may take freed bandwidth first.",
    pool?.overbooked &&
      `Subscription is ${pool.totalSharePercent}% of the link, so bandwidth available in a pool is not spare capacity.`,
    limits.some(({ limit, allows }) => limit !== "bandwidth" && allows === null) &&
      "The switch does not give every limit on the number of connections.",
  ].filter((note) => typeof note === "string");
}

/** Whether CAC would take one more connection, and how many like it. It may throw `UnanswerableFit`. */
export function checkFit(readings: FitReadings, request: FitRequest): FitAnswer {
  const pools = poolsOf(readings, request.owner);
  const [first] = pools;
  if (!first?.owner) throw new UnanswerableFit("owner", `${request.owner} has no CAC pools on this switch`);
  if (request.connection === "vpc" && first.ownerType !== "interface") {
    throw new UnanswerableFit("connection", "Only an ATM interface carries virtual paths");
  }
  const pool = choosePool(pools, request);
  const isAtm = first.ownerType !== "frameRelay";
  const unit = isAtm ? "cells/s" : "bit/s";
  const asked = inUnit(request, unit);
  const required = Math.max(asked, (request.serviceCategory === "ubr" && first.ubrMinimumRate) || 0);

  const [admitted, capacity] = pool ? [pool.admitted, pool.capacity] : [0, 0];
  const bandwidth = required > 0 ? [limitOf("bandwidth", first.owner, admitted, capacity, required)] : [];
  const limits = [...bandwidth, ...(isAtm ? countLimits(readings, first.owner, request) : [])].sort(
    (a, b) => (a.allows ?? Number.MAX_VALUE) - (b.allows ?? Number.MAX_VALUE),
  );
  const least = limits[0]?.allows ?? null;
  const count = bandwidth[0]?.allows === null && least !== 0 ? null : least;

  const notes = notesOn(pool, request, limits);
  if (required > asked) notes.push(`Each UBR connection here books at least ${required} cells/s.`);
  const port = readings.atmInterfaces.find(({ name }) => name === lineage(first.owner).at(-1));
  if (port?.health === "down" || port?.health === "locked")
    notes.push(`${port.name} is ${port.health}, and carries nothing.`);
  return {
    fits: count === null ? limits.length === 0 || null : count > 0,
    poolName: pool?.name ?? null,
    pool: pool?.pool ?? null,
    required,
    unit,
    count,
    limits,
    notes,
  };
}
