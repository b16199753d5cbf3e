import type { ConditionKind } from "../model/condition.ts";
import type { Link, Node, Port } from "../model/types.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../model/units.ts";
import type { WorldDraft } from "./draft.ts";
import { linkOf, nodeOf } from "./examples.ts";
import { framePortOf } from "./frame-relay.ts";
import { portsOf } from "./line-examples.ts";

const CYCLE = 20 * MINUTE;
const LONG_AGO = 500 * DAY;

/** What has happened in the demo network, what is wrong at the start and, if `live`, what goes on happening. */
export function addScript(draft: WorldDraft, live: boolean): void {
  function add(
    kind: ConditionKind,
    targets: object | object[],
    start: number,
    lasts = Infinity,
    more: { every?: number; value?: number } = {},
  ): void {
    for (const target of [targets].flat())
      draft.timeline.add({ kind, target, from: draft.origin + start, lasts, ...more });
  }
  const link = (id: string): Link => linkOf(draft, id);
  const node = (name: string): Node => nodeOf(draft, name);
  const ports = (id: string, at: string): Port[] => portsOf(draft, id, at);

  add("los", ports("OTTAWA-MONTREAL", "MONTREAL"), -44.3 * DAY, 52 * MINUTE);
  add("down", node("IQALUIT"), -33.6 * DAY, 4.5 * HOUR);
  add("down", link("CALGARY-VANCOUVER"), -19 * DAY, 9 * HOUR);
  add("down", link("HALIFAX-STJOHNS"), -9.2 * DAY, 160 * MINUTE);
  add("los", ports("OTTAWA-MONTREAL", "OTTAWA"), -4.4 * DAY, 18 * MINUTE);

  add("down", link("OTTAWA-IQALUIT"), -21 * HOUR, 35 * MINUTE);
  add("ais", ports("TORONTO-MONTREAL", "MONTREAL"), -15.5 * HOUR, 95 * MINUTE);
  add("cooling", node("MONTREAL"), -13 * HOUR, 2 * HOUR);
  add("callSurge", link("TORONTO-MONTREAL-2"), -11 * HOUR, 2 * HOUR);
  add("patched", node("TORONTO"), -9 * HOUR);
  add("unconfirmed", node("TORONTO"), -9 * HOUR, 12 * MINUTE);
  add("down", node("REGINA"), -7.5 * HOUR, 25 * MINUTE);

  add("disk", node("EDMONTON"), -6 * DAY);
  add("spare", node("CALGARY"), -3 * DAY);
  add("power", node("WINNIPEG"), -11 * HOUR);
  add("los", ports("CALGARY-VANCOUVER", "VANCOUVER").slice(0, 1), -7.5 * HOUR);
  // One of the two IMA links that are lost was the only clock reference of STJOHNS.
  add("ais", ports("HALIFAX-STJOHNS", "STJOHNS").slice(-2), -5.4 * HOUR);
  add("down", framePortOf(draft, node("VANCOUVER"), "FrNni"), -2.1 * HOUR);
  // The trunk's cost was raised, and the change never committed.
  add("cost", link("QUEBEC-HALIFAX-2"), -LONG_AGO, LONG_AGO - 2.1 * HOUR, { value: 70 });
  add("uncommitted", node("QUEBEC"), -2.1 * HOUR);
  add("errors", ports("OTTAWA-QUEBEC", "QUEBEC"), -2.1 * HOUR, Infinity, { value: 0.2 });
  // A line that errs ever more for hours, and then breaks in one direction.
  const failing = ports("WINNIPEG-EDMONTON", "WINNIPEG");
  for (const [hours, value] of [
    [7.5, 0.02],
    [5.4, 0.09],
    [3.2, 0.25],
    [2.1, 0.6],
  ] as const) {
    add("errors", failing, -hours * HOUR, hours * HOUR - 47 * MINUTE, { value });
  }
  add("los", failing, -47 * MINUTE);

  if (!live) return;
  const again = { every: CYCLE };
  add("los", ports("OTTAWA-MONTREAL", "OTTAWA"), 90 * SECOND, 2 * MINUTE, again);
  add("callSurge", link("TORONTO-MONTREAL-2"), 5 * MINUTE, 3 * MINUTE, again);
  add("lof", ports("QUEBEC-HALIFAX-2", "HALIFAX").slice(-2), 10 * MINUTE, 3 * MINUTE, again);
  add("down", node("REGINA"), 15 * MINUTE, 80 * SECOND, again);
}
