import { atmPortUp, capacityOf, exists, isProvisioned } from "./state.ts";
import type { Bearer, Category, Moment } from "./types.ts";

/** Bandwidth is in cells a second. */
export interface Pool {
  provisioned: number;
  requested: number;
  admitted: number;
  /** Below zero while elastic connections run at reduced bandwidth. */
  available: number;
  admittedConnections: number;
  waitingConnections: number;
}

/** Real-time traffic has pool 1. The rest has pool 2, where there is one. */
export function poolNumber({ shares }: Bearer, category: Category): number {
  return category === "cbr" || category === "rtVbr" || !shares[1] ? 1 : 2;
}

export function poolSize({ shares }: Bearer, pool: number, cellsPerSecond: number): number {
  return Math.floor((cellsPerSecond * (shares[pool - 1] ?? 0)) / 100);
}

export function poolOf(bearer: Bearer, number: number, at: Moment): Pool {
  const pool = { provisioned: 0, requested: 0, admitted: 0, admittedConnections: 0, waitingConnections: 0 };
  const up = atmPortUp(bearer.port, at.condition);
  for (const connection of bearer.connections) {
    const { category, ecr } = connection.circuit;
    if (poolNumber(bearer, category) !== number || !exists(connection, at)) continue;
    if (isProvisioned(connection)) pool.provisioned += ecr;
    if (!up) continue;
    pool.requested += ecr;
    if (connection.admitted) pool.admitted += ecr;
    pool[connection.admitted ? "admittedConnections" : "waitingConnections"]++;
  }
  return { ...pool, available: poolSize(bearer, number, capacityOf(bearer, at.condition)) - pool.admitted };
}
