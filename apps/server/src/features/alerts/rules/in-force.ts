import { isDeepStrictEqual } from "node:util";
import { METRICS_BY_ID, type Metric } from "@trunkwatch/api/alert-rules";
import { closenessOn, OUTSIDE, type Site, switchIdsIn } from "../scope.ts";
import type { StoredRule } from "./store.ts";

export interface RuleInForce {
  rule: StoredRule;
  metric: Metric;
  watches(component: string): boolean;
}

/** The wider rule at the top of a chain of overrides. Each link is strictly narrower, so the chain ends. */
function familyOf(rule: StoredRule, byId: ReadonlyMap<string, StoredRule>): string {
  const wider = rule.overrides === null ? undefined : byId.get(rule.overrides);
  return wider ? familyOf(wider, byId) : rule.id;
}

/**
 * The enabled rules that reach a switch, by id. Of a rule and those that override it, only one watches a component:
 * the one that names it most closely, and among equals an override before its wider rule, then the oldest.
 */
export function rulesInForce(rules: readonly StoredRule[], site: Site): Map<string, RuleInForce> {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  const families = new Map<string, { rule: StoredRule; metric: Metric; closeness(component: string): number }[]>();
  for (const rule of rules) {
    const metric = METRICS_BY_ID.get(rule.metric);
    const closeness = rule.enabled && closenessOn(rule.scope, site);
    if (!metric || !closeness) continue;
    const family = familyOf(rule, byId);
    families.set(family, [...(families.get(family) ?? []), { rule, metric, closeness }]);
  }
  const inForce = new Map<string, RuleInForce>();
  for (const members of families.values()) {
    members.sort((a, b) => Number(a.rule.overrides === null) - Number(b.rule.overrides === null));
    for (const [place, { rule, metric, closeness }] of members.entries()) {
      const watches = (component: string): boolean => {
        const own = closeness(component);
        const beats = (other: number, at: number): boolean => (at < place ? own > other : own >= other);
        return own !== OUTSIDE && members.every((other, at) => beats(other.closeness(component), at));
      };
      inForce.set(rule.id, { rule, metric, watches });
    }
  }
  return inForce;
}

/** All rules at one moment. Switches that no rule names, and that have the same tags, share the answer. */
export class RuleSet {
  readonly #named: ReadonlySet<string>;
  readonly #tags: ReadonlySet<string>;
  readonly #inForce = new Map<string, ReadonlyMap<string, RuleInForce>>();

  constructor(readonly all: readonly StoredRule[]) {
    this.#named = new Set(all.flatMap(({ scope }) => switchIdsIn(scope)));
    this.#tags = new Set(all.flatMap(({ scope }) => scope.tags));
  }

  updatedTo(rules: readonly StoredRule[]): RuleSet {
    return isDeepStrictEqual(rules, this.all) ? this : new RuleSet(rules);
  }

  inForceOn(site: Site): ReadonlyMap<string, RuleInForce> {
    const key = JSON.stringify([this.#named.has(site.id) && site.id, site.tags.filter((tag) => this.#tags.has(tag))]);
    const inForce = this.#inForce.get(key) ?? rulesInForce(this.all, site);
    this.#inForce.set(key, inForce);
    return inForce;
  }
}
