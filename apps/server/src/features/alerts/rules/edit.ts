import { conditionProblem, MAX_RULES } from "@trunkwatch/api/alert-rules";
import { isNarrower } from "@trunkwatch/api/alert-scope";
import type { Topic } from "@trunkwatch/api/topics";
import type { Services } from "../../../network/services.ts";
import { lockSwitches, switchIds } from "../../../network/switches/store.ts";
import type { Db } from "../../../platform/db/schema.ts";
import { HttpError, invalidField } from "../../../platform/http/errors.ts";
import { AlertChanges } from "../changes.ts";
import { checkScope, siteOf } from "../scope.ts";
import { liveAlerts } from "../store.ts";
import { followRules } from "./follow.ts";
import { RuleSet } from "./in-force.ts";
import { loadRules, type StoredRule, saveRule } from "./store.ts";

export function findRule(rules: readonly StoredRule[], id: string): StoredRule {
  const rule = rules.find((candidate) => candidate.id === id);
  if (!rule) throw new HttpError(404, "There is no such rule");
  return rule;
}

export function withRule(rules: readonly StoredRule[], rule: StoredRule): StoredRule[] {
  return rules.some(({ id }) => id === rule.id)
    ? rules.map((old) => (old.id === rule.id ? rule : old))
    : [...rules, rule];
}

/** Its overrides move up to the rule that it overrode, if any. */
export function withoutRule(rules: readonly StoredRule[], id: string): StoredRule[] {
  const { overrides } = findRule(rules, id);
  return rules.filter((rule) => rule.id !== id).map((rule) => (rule.overrides === id ? { ...rule, overrides } : rule));
}

/** Refuses a rule that makes no sense, alone or among `rules`, which include it. */
export function checkRule(rule: StoredRule, rules: readonly StoredRule[]): void {
  const problem = conditionProblem(rule);
  if (problem) throw invalidField(...problem);
  if (rule.overrides !== null) {
    const wider = rules.find(({ id }) => id === rule.overrides);
    if (!wider) throw invalidField("overrides", `The rule that "${rule.name}" overrides does not exist`);
    if (wider.metric !== rule.metric) throw invalidField("overrides", `"${wider.name}" watches another metric`);
    if (!isNarrower(rule.scope, wider.scope))
      throw invalidField("scope", `To override "${wider.name}", it must apply more narrowly than that rule does`);
  }
  for (const narrower of rules.filter(({ overrides }) => overrides === rule.id)) {
    if (narrower.metric !== rule.metric)
      throw invalidField("metric", `"${narrower.name}" overrides this rule: change or delete that one first`);
    if (!isNarrower(narrower.scope, rule.scope))
      throw invalidField("scope", `"${narrower.name}" overrides this rule, so this one must stay wider`);
  }
}

async function alignAlerts({ network, clock }: Services, transaction: Db, rules: StoredRule[]): Promise<Topic[]> {
  const changes = new AlertChanges(clock.now());
  // With every switch locked, no poll can raise an alert under the old rules after this commit.
  await lockSwitches(transaction, await switchIds(transaction));
  const ruleSet = new RuleSet(rules);
  for (const alert of await liveAlerts(transaction, null, changes.now))
    followRules(alert, rules, ruleSet.inForceOn(siteOf(network, alert.switchId)), changes);
  return changes.write(transaction);
}

/** Throws unless `after` is a sound set of rules. Answers those that are new or changed. */
export function checkRules({ network }: Services, before: readonly StoredRule[], after: StoredRule[]): StoredRule[] {
  // New defaults can take a full set past the limit, and it must still be possible to change and delete.
  if (after.length > Math.max(MAX_RULES, before.length))
    throw new HttpError(409, `There can be at most ${MAX_RULES} rules`);
  const changed = after.filter((rule) => !before.includes(rule));
  for (const rule of changed) {
    checkScope(network, rule.scope, before.find(({ id }) => id === rule.id)?.scope);
    checkRule(rule, after);
  }
  return changed;
}

/** Replaces the rules by what `edit` makes of them and, in the same transaction, ends the alerts left without one. */
export async function editRules(
  services: Services,
  edit: (rules: readonly StoredRule[]) => StoredRule[],
): Promise<StoredRule[]> {
  const { db, locks, bus } = services;
  const { after, topics } = await locks.run("alert-rules", () =>
    db.transaction().execute(async (transaction) => {
      const before = await loadRules(transaction);
      const after = edit(before);
      for (const rule of checkRules(services, before, after)) await saveRule(transaction, rule);
      for (const { id } of before.filter((old) => !after.some((rule) => rule.id === old.id)))
        await transaction.deleteFrom("alert_rules").where("id", "=", id).execute();
      return { after, topics: await alignAlerts(services, transaction, after) };
    }),
  );
  bus.publish({ topics: ["alert-rules", ...topics] });
  return after;
}
