import type { Row } from "@trunkwatch/api";
import type { UrlState } from "../../../routing/url-state.ts";
import { numberIn } from "../answers.ts";

export type Pool = Row<"cacPool">;

export const UNITS: Record<string, number> = { "cells/s": 1, "bit/s": 1, "kbit/s": 1e3, "Mbit/s": 1e6 };

export interface FitQuestion {
  switchId: string;
  owner: string;
  serviceCategory?: string;
  pool?: string;
  rate: string;
  unit: string;
  connection: string;
}

/** Fills in what the URL leaves out. `pools` are the switch's own. */
export function questionOf(url: UrlState, switchId: string, pools: readonly Pool[]): FitQuestion {
  const owner = url.owner ?? pools[0]?.owner ?? "";
  const own = pools.filter((pool) => pool.owner?.toLowerCase() === owner.toLowerCase());
  const [first] = own;
  const [rate, unit] = first?.ownerType === "frameRelay" ? ["64", "kbit/s"] : ["2", "Mbit/s"];
  const serviceCategory = url.serviceCategory ?? (url.pool ? undefined : first?.serviceCategories?.[0]);
  return {
    switchId,
    owner: first?.owner ?? owner,
    serviceCategory,
    pool: serviceCategory ? undefined : (url.pool ?? first?.pool?.toString()),
    rate: url.rate ?? rate,
    unit: url.unit ?? unit,
    connection: (first?.ownerType === "interface" && url.connection) || "vcc",
  };
}

export function requestOf({ pool, rate, unit, ...rest }: FitQuestion): object {
  const [amount, factor = 1] = [numberIn(rate), UNITS[unit]];
  return {
    ...rest,
    pool: numberIn(pool),
    rate: factor > 1 && typeof amount === "number" ? Math.round(amount * factor) : amount,
    unit: factor > 1 ? "bit/s" : unit,
  };
}
