import { z } from "zod";
import { idSchema, lineSchema } from "./common.ts";
import { tagSchema } from "./switches.ts";

/** Whatever any of the lists names. With all three empty, everything. */
export const scopeSchema = z.strictObject({
  tags: z.array(tagSchema).max(100).default([]),
  switchIds: z.array(idSchema).max(1000).default([]),
  components: z
    .array(z.strictObject({ switchId: idSchema, name: lineSchema(200).min(1) }))
    .max(1000)
    .default([])
    .describe("Each with the components under it"),
});
export type Scope = z.infer<typeof scopeSchema>;

export const EVERYTHING: Scope = { tags: [], switchIds: [], components: [] };

/** Widest first. */
export const SCOPE_LEVELS = ["all", "tags", "switches", "components"] as const;
export type ScopeLevel = (typeof SCOPE_LEVELS)[number];

/** A scope is as wide as its widest part. */
export function scopeLevel({ tags, switchIds, components }: Scope): ScopeLevel {
  if (tags.length > 0) return "tags";
  if (switchIds.length > 0) return "switches";
  return components.length > 0 ? "components" : "all";
}

export function isNarrower(scope: Scope, than: Scope): boolean {
  return SCOPE_LEVELS.indexOf(scopeLevel(scope)) > SCOPE_LEVELS.indexOf(scopeLevel(than));
}
