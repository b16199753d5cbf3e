import type { EventQuery, StateEvent } from "@trunkwatch/api";
import type { AlertContext, ContextItem } from "@trunkwatch/api/alert-handover";
import { valueText } from "@trunkwatch/api/alert-text";
import { isUnused } from "@trunkwatch/passport/kinds";
import { listEvents } from "../../network/events/store.ts";
import { readHistory } from "../../network/history/store.ts";
import type { Services } from "../../network/services.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isoTime, MINUTE } from "../../platform/runtime/clock.ts";
import { serviceCatalog } from "../services/index.ts";
import { locatorOf } from "./incidents/surroundings.ts";
import type { AlertData } from "./store.ts";

/** Reroutes and far ends are seen up to a few polls after the first sign. */
const AFTER_MS = 5 * MINUTE;
const MAX_SWITCHES = 12;
const MAX_READ = 1000;
const LISTED = 100;

interface Period {
  from: number;
  to: number;
}

const ERROR_COUNTS = {
  erroredSecondsPercent: "ES",
  severelyErroredSecondsPercent: "SES",
  unavailableSecondsPercent: "UAS",
  "farEnd.erroredSecondsPercent": "far-end ES",
};

const ITEM_TYPES: Record<StateEvent["type"], ContextItem["type"]> = {
  health: "state",
  reboot: "restart",
  added: "provisioning",
  removed: "provisioning",
  provisioning: "provisioning",
  value: "state",
  reroute: "reroute",
  route: "reroute",
};

/** The alert's own switch, the far ends of its links, and the switches of its symptoms. */
async function switchesAround(services: Services, alert: AlertData): Promise<SwitchView[]> {
  const { db, network } = services;
  const symptoms = db.selectFrom("alerts").select("switch_id").distinct().where("cause_id", "=", alert.id);
  const route = alert.service ? serviceCatalog(services).carriersOf(alert.switchId, alert.component) : [];
  const ids = [
    alert.switchId,
    ...(await locatorOf(services).farSwitchesOf(alert)),
    ...route.map(({ switchId }) => switchId),
    ...(await symptoms.limit(MAX_SWITCHES).execute()).map(({ switch_id }) => switch_id),
  ];
  return [...new Set(ids)].flatMap((id) => network.find(id) ?? []).slice(0, MAX_SWITCHES);
}

async function alarmsOf({ db }: Services, switchIds: string[], { from, to }: Period): Promise<ContextItem[]> {
  const rows = await db
    .selectFrom("alerts")
    .select("data")
    .where("started_at", ">=", from)
    .where("started_at", "<=", to)
    .where("source", "=", "trap")
    .where("switch_id", "in", switchIds)
    .limit(MAX_READ)
    .execute();
  return rows.map(({ data }) => {
    const { switchId, switchName, kind, component, name, summary, track }: AlertData = JSON.parse(data);
    const message = summary === name ? name : `${name}: ${summary}`;
    return { at: isoTime(track.startedAt), type: "alarm", switchId, switchName, kind, name: component, message };
  });
}

/** One item for each port in use that erred, at its first errored poll. A port that is down errs all the time. */
async function lineErrorsOf({ db }: Services, view: SwitchView, period: Period): Promise<ContextItem[]> {
  const keys = [...Object.keys(ERROR_COUNTS), "health"];
  const unused = new Set(view.readings("port").flatMap((port) => (isUnused(port) ? port.name : [])));
  const { times, readings } = await readHistory(db, {
    switchId: view.id,
    kind: "port",
    keys,
    ...period,
    resolution: "poll",
  });
  return [...readings].flatMap(([name, series]) => {
    if (unused.has(name)) return [];
    const health = series.get("health");
    const erring = Object.entries(ERROR_COUNTS).flatMap(([key, term]) => {
      const percents = (series.get(key) ?? []).map((value, at) => (health?.[at] === "down" ? 0 : Number(value)));
      const first = percents.findIndex((percent) => percent > 0);
      return first < 0
        ? []
        : { first, text: `${term} up to ${valueText(Number(Math.max(...percents).toPrecision(3)), "%")}` };
    });
    const at = times[Math.min(...erring.map(({ first }) => first))];
    if (at === undefined) return [];
    const message = erring.map(({ text }) => text).join(", ");
    return {
      at: isoTime(at),
      type: "lineErrors",
      switchId: view.id,
      switchName: view.name,
      kind: "port",
      name,
      message,
    };
  });
}

/** A connection's reroute is recorded at its calling end, which can be anywhere. Its old path says whether it was here. */
function crossesAny({ oldValue }: StateEvent, views: readonly SwitchView[]): boolean {
  const words = new Set(oldValue?.toUpperCase().split(/[\s,]+/));
  return views.some(({ nodeName }) => words.has(nodeName?.toUpperCase() ?? ""));
}

function itemOf({ at, type, switchId, switchName, kind, name, message, from, to }: StateEvent): ContextItem {
  const reasons = to === "up" || message.startsWith("Now ") ? "" : `. ${message}`;
  const text = type === "health" ? `From ${from ?? "unknown"} to ${to}${reasons}` : message;
  return { at, type: ITEM_TYPES[type], switchId, switchName, kind, name, message: text };
}

/** What happened on an incident's switches from `minutes` before it began until shortly after. */
export async function contextOf(services: Services, alert: AlertData, minutes: number): Promise<AlertContext> {
  const { db, network, clock } = services;
  const { startedAt } = alert.track;
  const period = {
    from: startedAt - minutes * MINUTE,
    to: Math.max(startedAt, Math.min(startedAt + AFTER_MS, clock.now())),
  };
  const bounds = { from: isoTime(period.from), to: isoTime(period.to) };
  const views = await switchesAround(services, alert);
  const switchId = views.map(({ id }) => id);
  if (views.length === 0)
    return { ...bounds, switches: [], items: [], total: 0, switchedCircuits: { setUp: 0, cleared: 0 } };

  const events = (query: Partial<EventQuery>): ReturnType<typeof listEvents> =>
    listEvents(db, network, { ...bounds, offset: 0, limit: MAX_READ, ...query });
  const countCalls = async (type: "added" | "removed"): Promise<number> =>
    (await events({ switchId, switched: true, type: [type], limit: 1 })).total;
  // Changes of state come by the thousand when a card fails, and must not crowd out the rest.
  const states = await events({ switchId, switched: false, type: ["health"] });
  const others = await events({
    switchId,
    switched: false,
    type: ["reboot", "added", "removed", "provisioning", "value", "route"],
  });
  const reroutes = (await events({ type: ["reroute"] })).items.filter((event) => crossesAny(event, views));
  const items = [...others.items, ...reroutes, ...states.items].map(itemOf);
  items.push(...(await alarmsOf(services, switchId, period)));
  const leadUp = { from: period.from, to: startedAt - 1 };
  for (const view of views) items.push(...(await lineErrorsOf(services, view, leadUp)));

  const distance = ({ at }: ContextItem): number => Math.abs(Date.parse(at) - startedAt);
  const isBulk = ({ type, kind }: ContextItem): number =>
    Number(type === "reroute") + 2 * Number(type === "state" && (kind === "circuit" || kind === "porsConnection"));
  const listed = items.toSorted((a, b) => isBulk(a) - isBulk(b) || distance(a) - distance(b)).slice(0, LISTED);
  return {
    ...bounds,
    switches: views.map(({ name }) => name),
    items: listed.sort((a, b) => a.at.localeCompare(b.at)),
    total: items.length + states.total - states.items.length + others.total - others.items.length,
    switchedCircuits: { setUp: await countCalls("added"), cleared: await countCalls("removed") },
  };
}
