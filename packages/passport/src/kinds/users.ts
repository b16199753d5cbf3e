import { flag, links, metric, type ValueField } from "../declare/fields.ts";
import type { Source } from "../declare/row.ts";
import { combine, convert } from "../declare/sources.ts";
import { numberedOwner } from "./names.ts";

/** The service or group that a link to a framer, an IMA link or an end point stands for. */
export const userOf = (framer: string): string => numberedOwner(framer).replace(/ Lk\/\d+$/, "");

/** A port or group on which nothing runs. With nothing plugged in it is always down, which is no fault. */
export const isUnused = (reading: object): boolean => "inUse" in reading && reading.inUse === false;

/** `linkLayers` adds the components that name this one as their port. */
export function usage(framers: Source<string[]>): { users: ValueField<string[]>; inUse: ValueField<boolean> } {
  const users = combine([framers], ([names]) => [...new Set(names?.map(userOf))]);
  const inUse = convert(users, (names) => names.length > 0);
  return {
    users: links(users, "Used by", "The interfaces, trunks, services and groups that run directly on it."),
    inUse: metric(flag(inUse, "In use", "Whether anything is provisioned to run on it.")),
  };
}
