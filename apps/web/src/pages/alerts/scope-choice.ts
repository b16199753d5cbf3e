import { EVERYTHING, type Scope, type ScopeLevel, scopeLevel } from "@trunkwatch/api/alert-scope";
import type { z } from "zod";
import type { DirectoryEntry } from "../../readings/directory.ts";
import type { UrlState } from "../../routing/url-state.ts";

/** A scope in a form. The level is kept apart, since a list that is still empty must not pass for "everything". */
export interface ScopeChoice {
  level: ScopeLevel;
  scope: Scope;
}

export function choiceOf(scope: Scope): ScopeChoice {
  return { level: scopeLevel(scope), scope };
}

/** The component or switch that a link names, else everything. */
export function scopeFromUrl({ switchId, component }: UrlState): Scope {
  if (!switchId) return EVERYTHING;
  return component && component !== "Node"
    ? { ...EVERYTHING, components: [{ switchId, name: component }] }
    : { ...EVERYTHING, switchIds: [switchId] };
}

/** By field: what the schema refuses in `body`, and a scope that was left empty. */
export function formErrors(schema: z.ZodType, body: unknown, { level, scope }: ScopeChoice): Record<string, string> {
  const errors: Record<string, string> = {};
  for (const { path, message } of schema.safeParse(body).error?.issues ?? []) {
    const names = path.filter((part) => typeof part === "string");
    errors[names[0] === "scope" ? "scope" : names.join(".")] ??= message;
  }
  if (level !== "all" && scopeLevel(scope) === "all") errors.scope = `Choose the ${level}`;
  return errors;
}

export function switchNameIn(directory: readonly DirectoryEntry[] | undefined, id: string): string {
  return directory ? (directory.find((entry) => entry.id === id)?.name ?? "A removed switch") : "…";
}

export function scopeText(
  { tags, switchIds, components }: Scope,
  directory: readonly DirectoryEntry[] | undefined,
): string {
  const parts = [
    ...tags.map((tag) => `Tag ${tag}`),
    ...switchIds.map((id) => switchNameIn(directory, id)),
    ...components.map(({ switchId, name }) => `${switchNameIn(directory, switchId)} ${name}`),
  ];
  const more = parts.length > 3 ? ` and ${parts.length - 3} more` : "";
  return parts.slice(0, 3).join(", ") + more || "Everything";
}
