import { ALARM_TRAPS, alarmEnterprise, catalogOf, type Value } from "@trunkwatch/mib";
import type { Trap } from "./agent/index.ts";
import { type Alarm, alarmsOf } from "./model/alarms.ts";
import { globalName } from "./model/names.ts";
import { momentOf } from "./model/state.ts";
import type { Moment, Node, World } from "./model/types.ts";
import { uptimeTicks } from "./view/switch-view.ts";

const RESTARTED: Alarm = {
  component: "Lp/0",
  severity: "warning",
  type: "processing",
  cause: "operationalCondition",
  code: "70120200",
  comment: "The control processor has restarted.",
};

function trapOf(at: Moment, alarm: Alarm, status: "set" | "clear" | "message", community: string): Trap {
  const { node } = at;
  const catalog = catalogOf(node.model.family);
  const severity = status === "clear" ? "cleared" : alarm.severity;
  const values: Record<string, Value> = {
    componentRowPointer: alarm.component,
    componentName: globalName(node, alarm.component),
    eventTime: new Date(at.time).toISOString(),
    activeListStatus: status,
    severity,
    alarmType: alarm.type,
    probableCause: alarm.cause,
    ntpIndex: alarm.code,
    commentData: status === "clear" ? "The condition has cleared." : alarm.comment,
  };
  // It is not known whether a switch ends these OIDs in .0, so one family does and the other does not.
  const instance = node.model.family === "carrier" ? ".0" : "";
  return {
    version: node.v1Only || node.oldSoftware ? "1" : "2c",
    community,
    enterprise: alarmEnterprise(node.model.family),
    specific: ALARM_TRAPS.indexOf(severity) + 1,
    uptimeTicks: uptimeTicks(at),
    varbinds: Object.entries(values).flatMap(([name, value]) => {
      const attribute = catalog.attribute(name);
      return attribute ? { oid: attribute.oid + instance, value: catalog.encode(attribute, value) } : [];
    }),
  };
}

const identity = ({ component, code }: Alarm): string => `${component} ${code}`;
const without = (alarms: Alarm[], others: Alarm[]): Alarm[] =>
  alarms.filter((alarm) => !others.some((other) => identity(other) === identity(alarm)));

/** Keeps one node's list of active alarms, and gives the traps for whatever has changed in it. */
export class AlarmReporter {
  readonly #world: World;
  readonly #node: Node;
  readonly #community: string;
  #reported: Alarm[] = [];
  #wasDown = false;

  constructor(world: World, node: Node, community: string) {
    this.#world = world;
    this.#node = node;
    this.#community = community;
  }

  /** A node that restarts forgets its alarms, so those that ended while it was down are never cleared. */
  trapsAt(time: number): Trap[] {
    const at = momentOf(this.#world, this.#node, time);
    const [before, wasDown] = [this.#reported, this.#wasDown];
    this.#wasDown = at.condition.down.has(this.#node);
    this.#reported = this.#wasDown ? [] : alarmsOf(at);
    if (this.#wasDown) return [];
    return [
      ...(wasDown ? [trapOf(at, RESTARTED, "message", this.#community)] : []),
      ...without(this.#reported, before).map((alarm) => trapOf(at, alarm, "set", this.#community)),
      ...without(before, this.#reported).map((alarm) => trapOf(at, alarm, "clear", this.#community)),
    ];
  }
}
