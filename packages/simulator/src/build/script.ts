import type { Happening } from "../model/timeline.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../model/units.ts";
import { linkOf, nodeOf } from "./examples.ts";
import { framePortOf } from "./frame-relay.ts";
import type { Site } from "./site.ts";

const CYCLE = 20 * MINUTE;

/** What has happened in the demo network, what is wrong at the start and, if `live`, what goes on happening. */
export function addScript(site: Site, live: boolean): void {
  const add = (kind: Happening["kind"], target: object, start: number, lasts: number, every?: number): void =>
    site.timeline.add({ kind, target, from: site.origin + start, lasts, every });
  const link = (id: string): object => linkOf(site, id);
  const regina = nodeOf(site, "REGINA");

  add("down", link("CALGARY-VANCOUVER"), -19 * DAY, 9 * HOUR);
  add("down", link("OTTAWA-IQALUIT"), -21 * HOUR, 35 * MINUTE);
  add("down", link("TORONTO-MONTREAL"), -15.5 * HOUR, 95 * MINUTE);
  add("rushed", link("TORONTO-MONTREAL-2"), -11 * HOUR, 2 * HOUR);
  add("down", regina, -7.5 * HOUR, 25 * MINUTE);

  add("shrunk", link("HALIFAX-STJOHNS"), -5.4 * HOUR, Infinity);
  add("down", framePortOf(site, nodeOf(site, "VANCOUVER"), "FrNni"), -2.1 * HOUR, Infinity);
  add("down", link("WINNIPEG-EDMONTON"), -47 * MINUTE, Infinity);

  if (!live) return;
  add("down", link("OTTAWA-MONTREAL"), 90 * SECOND, 2 * MINUTE, CYCLE);
  add("rushed", link("TORONTO-MONTREAL-2"), 5 * MINUTE, 3 * MINUTE, CYCLE);
  add("shrunk", link("QUEBEC-HALIFAX-2"), 10 * MINUTE, 3 * MINUTE, CYCLE);
  add("down", regina, 15 * MINUTE, 80 * SECOND, CYCLE);
}
