import { SCOPE_LEVELS, type Scope, type ScopeLevel, scopeLevel } from "@trunkwatch/api/alert-scope";
import { isWithin } from "@trunkwatch/passport/kinds";
import type { Network } from "../../network/snapshots/network.ts";
import { invalidField } from "../../platform/http/errors.ts";

/** A switch, as far as scopes care. */
export interface Site {
  id: string;
  tags: readonly string[];
}

export const OUTSIDE = -1;

const rank = (level: ScopeLevel): number => SCOPE_LEVELS.indexOf(level);

/** For one switch: how closely the scope names a component, higher being closer. Undefined if it names none there. */
export function closenessOn(scope: Scope, site: Site): ((component: string) => number) | undefined {
  let whole = scopeLevel(scope) === "all" ? rank("all") : OUTSIDE;
  if (scope.tags.some((tag) => site.tags.includes(tag))) whole = rank("tags");
  if (scope.switchIds.includes(site.id)) whole = rank("switches");
  const named = scope.components.filter(({ switchId }) => switchId === site.id);
  if (named.length === 0) return whole === OUTSIDE ? undefined : () => whole;
  return (component) => (named.some(({ name }) => isWithin(component, name)) ? rank("components") : whole);
}

export function covers(scope: Scope, site: Site, component: string): boolean {
  return (closenessOn(scope, site)?.(component) ?? OUTSIDE) !== OUTSIDE;
}

export function siteOf(network: Pick<Network, "find">, id: string): Site {
  return { id, tags: network.find(id)?.record.settings.tags ?? [] };
}

export function switchIdsIn({ switchIds, components }: Scope): string[] {
  return [...switchIds, ...components.map(({ switchId }) => switchId)];
}

/** A removed switch may stay in a scope that had it: taking it out could leave the scope empty, which means all. */
export function checkScope(network: Network, scope: Scope, before?: Scope): void {
  const kept = new Set(before && switchIdsIn(before));
  const unknown = switchIdsIn(scope).find((id) => !network.find(id) && !kept.has(id));
  if (unknown) throw invalidField("scope", `There is no switch with the id ${unknown}`);
}
