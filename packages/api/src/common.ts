import { HEALTHS } from "@trunkwatch/passport/kinds";
import { z } from "zod";

export const MAX_PAGE_SIZE = 1000;

export const idSchema = z.string().min(1).max(64);
export const idParamsSchema = z.object({ id: idSchema });
export const timeSchema = z.iso.datetime({ offset: true });
export const healthSchema = z.enum(HEALTHS);

/** PostgreSQL cannot store NUL, and the other control characters have no place in a name. */
export function lineSchema(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `Use at most ${maxLength} characters`)
    .regex(/^\P{Cc}*$/u, "Control characters and line breaks are not allowed");
}

export function paragraphSchema(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `Use at most ${maxLength} characters`)
    .refine((text) => !text.includes("\0"), "NUL characters are not allowed");
}

/** A query parameter that may be given once or repeated. */
export function repeatable<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item).max(100));
}

export const pageQuerySchema = z.object({
  limit: z.coerce.number().int().min(0).max(MAX_PAGE_SIZE).default(100),
  offset: z.coerce.number().int().min(0).default(0),
});
export type PageQuery = z.infer<typeof pageQuerySchema>;

export const listQuerySchema = pageQuerySchema.extend({
  switchId: idSchema.optional(),
  tag: lineSchema(64).optional(),
  q: lineSchema(200).optional().describe("Words that must all appear, in any case"),
  sort: z.string().max(100).optional().describe("A field's name; by default the worst come first"),
  order: z.enum(["asc", "desc"]).default("asc"),
});

export interface List<Item> {
  items: Item[];
  total: number;
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<List<Item>> {
  return z.object({ items: z.array(item), total: z.number().int() });
}

/** RFC 9457. `errors` names each refused field by its dotted path. */
export const problemDocumentSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number().int(),
  detail: z.string(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
});
export type ProblemDocument = z.infer<typeof problemDocumentSchema>;
