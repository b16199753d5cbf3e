import { isDeepStrictEqual } from "node:util";
import type { RuleFile, RuleImport } from "@trunkwatch/api/alert-rules";
import type { Scope } from "@trunkwatch/api/alert-scope";
import type { Network } from "../../../network/snapshots/network.ts";
import { invalidField } from "../../../platform/http/errors.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { switchIdsIn } from "../scope.ts";
import { withRule } from "./edit.ts";
import { definitionOf, type StoredRule } from "./store.ts";

export function exportRules(network: Network, rules: readonly StoredRule[]): RuleFile {
  const views = rules.flatMap(({ scope }) => switchIdsIn(scope)).flatMap((id) => network.find(id) ?? []);
  return {
    format: "trunkwatch-rules/1",
    switches: Object.fromEntries(views.map(({ id, name }) => [id, name])),
    rules: rules.map((rule) => ({ id: rule.id, ...definitionOf(rule) })),
  };
}

/** A switch is found by its id, else by its name. One that the file does not name was removed before the export. */
function localScope(network: Network, file: RuleFile, scope: Scope, field: string): Scope {
  const local = (id: string): string => {
    const name = Object.hasOwn(file.switches, id) ? file.switches[id] : undefined;
    if (network.find(id) || name === undefined) return id;
    const [match, another] = network.all().filter((view) => view.name.toLowerCase() === name.toLowerCase());
    if (!match) throw invalidField(field, `There is no switch named ${name} here. Add it first`);
    if (another) throw invalidField(field, `Several switches are named ${name} here`);
    return match.id;
  };
  return {
    tags: scope.tags,
    switchIds: scope.switchIds.map(local),
    components: scope.components.map(({ switchId, name }) => ({ switchId: local(switchId), name })),
  };
}

/** A rule replaces the one with its id, else one with its name and metric, so a second import adds nothing. */
export function importRules(
  network: Network,
  file: RuleFile,
  existing: readonly StoredRule[],
  now: number,
): { rules: StoredRule[]; report: RuleImport } {
  const fileIds = new Set(file.rules.map(({ id }) => id));
  const unclaimed = new Set(existing);
  const localIds = new Map<string | undefined, string>();
  const matches = file.rules.map(({ id, ...definition }) => {
    const candidates = [...unclaimed];
    const old =
      candidates.find((rule) => rule.id === id) ??
      candidates.find(
        (rule) => !fileIds.has(rule.id) && rule.name === definition.name && rule.metric === definition.metric,
      );
    if (old) unclaimed.delete(old);
    const localId = old?.id ?? newId();
    localIds.set(id, localId);
    return { old, localId, definition };
  });

  const report: RuleImport = { created: [], updated: [], unchanged: [] };
  let rules = [...existing];
  for (const [at, { old, localId, definition }] of matches.entries()) {
    const scope = localScope(network, file, definition.scope, `rules.${at}.scope`);
    const overrides = definition.overrides && (localIds.get(definition.overrides) ?? definition.overrides);
    const local = { ...definition, scope, overrides };
    const same = old && isDeepStrictEqual(definitionOf(old), local);
    report[same ? "unchanged" : old ? "updated" : "created"].push(definition.name);
    if (!same) rules = withRule(rules, { ...local, id: localId, updatedAt: now });
  }
  return { rules, report };
}
