import { idParamsSchema, listOf } from "@trunkwatch/api";
import {
  ALERT_METRICS,
  alertMetricSchema,
  previewInputSchema,
  previewSchema,
  type Rule,
  ruleInputSchema,
  rulePatchSchema,
  ruleQuerySchema,
  ruleSchema,
} from "@trunkwatch/api/alert-rules";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Services } from "../../../network/services.ts";
import type { Db } from "../../../platform/db/schema.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { siteOf } from "../scope.ts";
import { rankOf } from "../store.ts";
import { editRules, findRule, withoutRule, withRule } from "./edit.ts";
import { ruleFileRoutes } from "./file-routes.ts";
import { rulesInForce } from "./in-force.ts";
import { previewRule } from "./preview.ts";
import { loadRules, type StoredRule } from "./store.ts";

const params = idParamsSchema;

async function describer(db: Db): Promise<(rule: StoredRule) => Rule> {
  const rows = await db
    .selectFrom("alerts")
    .select(({ fn }) => ["rule_id", fn.countAll<number>().as("count")])
    .where("state", "=", "firing")
    .groupBy("rule_id")
    .execute();
  const firing = new Map(rows.map(({ rule_id, count }) => [rule_id, count]));
  return (rule) => ({ ...rule, firing: firing.get(rule.id) ?? 0, updatedAt: isoTime(rule.updatedAt) });
}

function editingRoutes(api: Api, services: Services): void {
  const { db, network, clock } = services;
  const one = async (rules: StoredRule[], id: string): Promise<Rule> => (await describer(db))(findRule(rules, id));

  api.get(
    "/alert-rules",
    operation("viewer", "Alert rules, by severity and name", {
      querystring: ruleQuerySchema,
      response: { 200: listOf(ruleSchema) },
    }),
    async ({ query: { metric, switchId, component, offset, limit } }) => {
      const all = await loadRules(db);
      const inForce = switchId && rulesInForce(all, siteOf(network, network.get(switchId).id));
      const rules = all
        .filter((rule) => !metric || metric.includes(rule.metric))
        .filter(({ id }) => !inForce || (component ? inForce.get(id)?.watches(component) : inForce.has(id)))
        .sort((a, b) => rankOf(a.severity) - rankOf(b.severity) || compareNames(a.name, b.name));
      return { items: rules.slice(offset, offset + limit).map(await describer(db)), total: rules.length };
    },
  );

  api.post(
    "/alert-rules",
    operation("operator", "Add an alert rule", { body: ruleInputSchema, response: { 201: ruleSchema } }),
    async ({ body }, reply) => {
      const rule = { ...body, id: newId(), updatedAt: clock.now() };
      return reply.code(201).send(await one(await editRules(services, (rules) => withRule(rules, rule)), rule.id));
    },
  );

  api.get(
    "/alert-rules/:id",
    operation("viewer", "One alert rule", { params, response: { 200: ruleSchema } }),
    async (request) => one(await loadRules(db), request.params.id),
  );

  api.patch(
    "/alert-rules/:id",
    operation("operator", "Change, disable or enable an alert rule", {
      params,
      body: rulePatchSchema,
      response: { 200: ruleSchema },
    }),
    async ({ params: { id }, body }) => {
      const patch = { ...body, updatedAt: clock.now() };
      return one(await editRules(services, (rules) => withRule(rules, { ...findRule(rules, id), ...patch })), id);
    },
  );

  api.delete(
    "/alert-rules/:id",
    operation("operator", "Delete an alert rule, and resolve its alerts", { params }),
    async (request, reply) => {
      await editRules(services, (rules) => withoutRule(rules, request.params.id));
      return reply.code(204).send();
    },
  );
}

export function ruleRoutes(api: Api, services: Services): void {
  editingRoutes(api, services);
  ruleFileRoutes(api, services);

  api.get(
    "/alert-metrics",
    operation("viewer", "The metrics that rules can watch", { response: { 200: listOf(alertMetricSchema) } }),
    () => ({ items: ALERT_METRICS, total: ALERT_METRICS.length }),
  );

  api.post(
    "/alert-rules/preview",
    operation("operator", "What a rule would fire now, and would have fired", {
      body: previewInputSchema,
      response: { 200: previewSchema },
    }),
    ({ body }, reply) => previewRule(services, body, () => reply.raw.destroyed),
  );
}
