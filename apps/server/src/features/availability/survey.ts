import {
  AVAILABILITY_KINDS,
  type AvailabilityKind,
  type AvailabilitySelection,
  type AvailabilitySubject,
} from "@trunkwatch/api/availability";
import { endHops, type TracedService } from "@trunkwatch/passport/services";
import type { Services } from "../../network/services.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { inBatches } from "../../platform/db/schema.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { DAY, HOUR } from "../../platform/runtime/clock.ts";
import { TimeSlice } from "../../platform/runtime/paced.ts";
import { loadMaintenancePast } from "../alerts/index.ts";
import { wordsOf } from "../readings/index.ts";
import { type ServiceCatalog, serviceCatalog } from "../services/index.ts";
import { lapsedSince } from "./record.ts";
import { loadGaps, loadStates, type StateRow } from "./store.ts";
import { merged, type Span, type StateSpan, type Tally, tally } from "./timeline.ts";

const DEFAULT_PERIOD_MS = 30 * DAY;
/** Few enough that one query does not hold up polling. */
const SWITCHES_AT_ONCE = 25;

export interface Account {
  subject: AvailabilitySubject;
  tally: Tally;
}

export function periodOf({ from, to }: AvailabilitySelection, now: number): Span {
  const end = Math.min(now, to ? Date.parse(to) : now);
  const start = from ? Date.parse(from) : end - DEFAULT_PERIOD_MS;
  if (from && to && start >= Date.parse(to)) throw invalidField("to", "It must end after it starts");
  if (start > now) throw invalidField("from", "That time has not come yet");
  return { from: start, to: end };
}

function grouped<Row>(rows: readonly Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

const spanOf = ({ started_at, ended_at, state, reason }: StateRow): StateSpan => ({
  from: started_at,
  to: ended_at ?? Infinity,
  state,
  reason,
});

const wholeWords = (text: string): string =>
  ` ${text
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .join(" ")} `;

function subjectOf(catalog: ServiceCatalog, view: SwitchView, { kind, name, label }: StateRow): AvailabilitySubject {
  const service = kind === "service" ? catalog.map.register.ownerOf({ switchId: view.id, name }) : undefined;
  // The name that it had then comes first, since its hops may have gone to another customer.
  const own = kind === "service" ? (label ?? service?.label) : view.labels.get(name.toLowerCase())?.label;
  const farNode = kind === "trunk" ? view.reading(kind, name)?.remoteNode : null;
  const ends = (service ? endHops(service) : []).flatMap(
    ({ switchId }) => catalog.map.switchOf(switchId)?.nodeName ?? [],
  );
  return {
    kind,
    switchId: view.id,
    switchName: view.name,
    name,
    label: own ?? null,
    ends: farNode ? [view.nodeName ?? view.name, farNode] : ends,
    serviceId: service?.id ?? null,
  };
}

/** Until all its switches have been polled, a new service may be recorded under a hop that does not stay its home. */
function isPassingHome({ map }: ServiceCatalog, { subject, tally: { up, down } }: Account): boolean {
  if (subject.serviceId === null || down > 0 || up > HOUR) return false;
  const home = map.register.byId.get(subject.serviceId)?.home;
  return home?.switchId !== subject.switchId || home.name !== subject.name;
}

function matcherOf({ q, name, customer }: AvailabilitySelection): (subject: AvailabilitySubject) => boolean {
  const words = wordsOf(q);
  return (subject) =>
    (!name || subject.name.toLowerCase() === name.toLowerCase()) &&
    // Whole words, so that the report for "Bell" does not show Campbell's services.
    (!customer || (subject.label !== null && wholeWords(subject.label).includes(wholeWords(customer)))) &&
    words.every((word) => `${subject.switchName} ${subject.name} ${subject.label ?? ""}`.toLowerCase().includes(word));
}

/** A service belongs to a tag by either end, but is recorded on its home switch, which may lack the tag. */
function servicesHomedElsewhere({ map }: ServiceCatalog, tagged: readonly SwitchView[]): TracedService[] {
  const ids = new Set(tagged.map(({ id }) => id));
  return tagged
    .flatMap(({ id }) => [...map.register.under(id)])
    .filter((service) => !ids.has(service.home.switchId) && endHops(service).some(({ switchId }) => ids.has(switchId)));
}

/** The account of everything selected that was watched at some time in the period. It gives way to other work. */
export async function* survey(services: Services, selection: AvailabilitySelection): AsyncGenerator<Account> {
  const { db, network, clock } = services;
  const now = clock.now();
  const period = periodOf(selection, now);
  const catalog = serviceCatalog(services);
  const asked = selection.kind ? [selection.kind] : AVAILABILITY_KINDS;
  const kinds: readonly AvailabilityKind[] = selection.customer ? asked.filter((kind) => kind === "service") : asked;
  const matches = matcherOf(selection);
  const past = await loadMaintenancePast(services, period.from, period.to);
  const slice = new TimeSlice();
  if (selection.switchId) network.get(selection.switchId);

  const chosen = network.all(selection);
  const byTag = selection.tag && !selection.switchId && kinds.includes("service");
  const guests = byTag ? servicesHomedElsewhere(catalog, chosen) : [];
  const guestIds = new Set<string | null>(guests.map(({ id }) => id));
  const hosts = new Set(guests.flatMap(({ home }) => network.find(home.switchId) ?? []));

  for (const views of inBatches([...chosen, ...hosts], SWITCHES_AT_ONCE)) {
    const ids = views.map(({ id }) => id);
    const states = grouped(await loadStates(db, ids, [...kinds, "switch"], period), (row) => row.switch_id);
    const gaps = grouped(await loadGaps(db, ids, period), (row) => row.switch_id);
    for (const view of views) {
      const rows = states.get(view.id) ?? [];
      const notPolled = merged([
        ...(gaps.get(view.id) ?? []).map((gap) => ({ from: gap.started_at, to: gap.ended_at })),
        { from: lapsedSince(view, now) ?? Infinity, to: Infinity },
      ]);
      const notRead = merged([
        ...notPolled,
        ...rows.filter(({ kind, state }) => kind === "switch" && state === "down").map(spanOf),
      ]);
      for (const own of grouped(rows, ({ kind, name }) => `${kind} ${name}`).values()) {
        const latest = own.at(-1);
        const subject = latest && kinds.includes(latest.kind) && subjectOf(catalog, view, latest);
        if (!subject || !matches(subject) || (hosts.has(view) && !guestIds.has(subject.serviceId))) continue;
        const { kind, name } = subject;
        const windows = past.isEmpty ? [] : past.covering(catalog.placesOf(view.id, kind, name));
        const timeline = {
          states: own.map(spanOf).sort((a, b) => a.from - b.from || a.to - b.to),
          unwatched: kind === "switch" || kind === "service" ? notPolled : notRead,
          maintenance: merged(windows.map(({ startsAt, endsAt }) => ({ from: startsAt, to: endsAt }))),
        };
        const account = { subject, tally: tally(timeline, period) };
        if (!isPassingHome(catalog, account)) yield account;
      }
      await slice.yieldIfSpent();
    }
  }
}
