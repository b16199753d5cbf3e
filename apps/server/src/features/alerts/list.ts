import type { List } from "@trunkwatch/api";
import { type Alert, type AlertQuery, type AlertSummary, SEVERITIES } from "@trunkwatch/api/alerts";
import { type Expression, type ExpressionBuilder, type SqlBool, sql } from "kysely";
import type { Services } from "../../network/services.ts";
import type { Network } from "../../network/snapshots/network.ts";
import type { Db, Tables } from "../../platform/db/schema.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { serviceCatalog } from "../services/index.ts";
import { describeAlert } from "./describe.ts";
import { impactOfAlert } from "./impact.ts";
import { alertOf, rankOf, type StoredAlert } from "./store.ts";

type Where = ExpressionBuilder<Tables, "alerts">;
type Test = Expression<SqlBool>;
type Filter = Partial<AlertQuery>;

const literal = (text: string): string => text.toLowerCase().replace(/[!%_]/g, "!$&");
const like = (column: Expression<unknown>, pattern: string): Test => sql`${column} like ${pattern} escape '!'`;

function among(where: Where, switchIds: string[]): Test {
  return switchIds.length > 0 ? where("switch_id", "in", switchIds) : sql`1 = 0`;
}

function mentions(where: Where, network: Network, word: string): Test {
  const pattern = `%${literal(word)}%`;
  const lower = word.toLowerCase();
  const labelled: string[] = [];
  for (const { id, labels } of network.all())
    for (const [key, { label }] of labels) if (label?.toLowerCase().includes(lower)) labelled.push(`${id} ${key}`);
  const named = network.all().filter(({ name }) => name.toLowerCase().includes(lower));
  return where.or([
    like(where.ref("search_text"), pattern),
    like(where.ref("acknowledged_search"), pattern),
    like(where.ref("handover_search"), pattern),
    among(
      where,
      named.map(({ id }) => id),
    ),
    ...(labelled.length > 0 ? [where(sql`switch_id || ' ' || component_key`, "in", labelled.slice(0, 1000))] : []),
  ]);
}

/** Where an alert is and what it says. An incident matches if any of its alerts does. */
function subjectTests(where: Where, network: Network, filter: Filter): Test[] {
  const { source, switchId, tag, component, ruleId, q } = filter;
  const tagged = tag && network.all().filter(({ record }) => record.settings.tags.some((own) => tag.includes(own)));
  const tests = [
    source && where("source", "=", source),
    switchId && where("switch_id", "=", switchId),
    ruleId && where("rule_id", "=", ruleId),
    tagged &&
      among(
        where,
        tagged.map(({ id }) => id),
      ),
    component && like(sql`component_key || ' '`, `${literal(component)} %`),
    ...(q?.split(/\s+/).slice(0, 10) ?? []).map((word) => word && mentions(where, network, word)),
  ];
  return tests.flatMap((test) => test || []);
}

/** How far an alert has come. For an incident, its cause decides. */
function stateTests(where: Where, filter: Filter): Test[] {
  const { state, severity, causeId, acknowledged, muted, assignee, assigned, from, to, grouped } = filter;
  const tests = [
    state && where("state", "in", state),
    severity && where(grouped ? "incident_rank" : "severity_rank", "in", severity.map(rankOf)),
    causeId && where("cause_id", "=", causeId),
    acknowledged !== undefined && where("acknowledged_at", acknowledged ? "is not" : "is", null),
    muted !== undefined && where("muted_by", muted ? "is not" : "is", null),
    assignee && where("assignee", "=", assignee),
    assigned !== undefined && where("assignee", assigned ? "is not" : "is", null),
    from && where.or([where("resolved_at", "is", null), where("resolved_at", ">=", Date.parse(from))]),
    to && where("started_at", "<=", Date.parse(to)),
  ];
  return tests.flatMap((test) => test || []);
}

function matching(where: Where, network: Network, filter: Filter): Test {
  const subject = subjectTests(where, network, filter);
  if (!filter.grouped) return where.and([...stateTests(where, filter), ...subject]);
  const incidents = where
    .selectFrom("alerts")
    .select(({ fn }) => fn.coalesce("cause_id", "id").as("id"))
    .where((member) => member.and([...stateTests(member, { state: filter.state }), ...subject]));
  const anyMember = subject.length > 0 ? [where("id", "in", incidents)] : [];
  return where.and([where("cause_id", "is", null), ...stateTests(where, filter), ...anyMember]);
}

export async function describeAlerts(services: Services, alerts: StoredAlert[]): Promise<Alert[]> {
  const { db, network, clock } = services;
  if (alerts.length === 0) return [];
  const rows = await db
    .selectFrom("alerts")
    .select(({ fn }) => ["cause_id", "state", fn.countAll<number>().as("count")])
    .where(
      "cause_id",
      "in",
      alerts.map(({ data }) => data.id),
    )
    .groupBy(["cause_id", "state"])
    .execute();
  const counts = new Map(rows.map(({ cause_id, state, count }) => [`${cause_id} ${state}`, count]));
  const now = clock.now();
  const described: Alert[] = [];
  for await (const alert of paced(alerts)) {
    const { id, track } = alert.data;
    const past = track.state === "resolved" ? (counts.get(`${id} resolved`) ?? 0) : 0;
    const isOpenIncident = track.state === "firing" && alert.causeId === null;
    const impact = isOpenIncident ? impactOfAlert(serviceCatalog(services), alert.data, now) : null;
    const symptomCount = (counts.get(`${id} firing`) ?? 0) + past;
    described.push({ ...describeAlert(network, alert, symptomCount, now), affects: impact?.summary ?? null });
  }
  return described;
}

export async function listAlerts(services: Services, query: AlertQuery): Promise<List<Alert>> {
  const alerts = services.db.selectFrom("alerts").where((where) => matching(where, services.network, query));
  const { total } = await alerts.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const ordered =
    query.sort === "newest"
      ? alerts
      : alerts
          .orderBy(sql`case state when 'firing' then 0 when 'pending' then 1 else 2 end`)
          .orderBy(sql`coalesce(resolved_at, 0)`, "desc")
          .orderBy(query.grouped ? "incident_rank" : "severity_rank")
          .orderBy(sql`case when acknowledged_at is null and muted_by is null then 0 else 1 end`);
  const rows = await ordered
    .selectAll()
    .orderBy("started_at", "desc")
    .orderBy("id")
    .limit(query.limit)
    .offset(query.offset)
    .execute();
  return { items: await describeAlerts(services, rows.map(alertOf)), total };
}

export async function countIncidents(
  db: Db,
  network: Network,
  filter: Filter,
): Promise<Omit<AlertSummary, "channels" | "failingChannels">> {
  const rows = await db
    .selectFrom("alerts")
    .select(["state", "incident_rank", "acknowledged_at", "muted_by"])
    .where((where) => matching(where, network, { ...filter, state: ["pending", "firing"], grouped: true }))
    .execute();
  const none = { critical: 0, major: 0, minor: 0, warning: 0 };
  const counts = { firing: { ...none }, unattended: { ...none }, muted: 0, pending: 0 };
  for (const { state, incident_rank, acknowledged_at, muted_by } of rows) {
    const severity = SEVERITIES[incident_rank] ?? "warning";
    if (state === "pending") {
      counts.pending++;
      continue;
    }
    counts.firing[severity]++;
    if (muted_by !== null) counts.muted++;
    else if (acknowledged_at === null) counts.unattended[severity]++;
  }
  return counts;
}
