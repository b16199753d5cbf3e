import { type FieldInfo, KIND_IDS, KINDS, type KindId, type ReadingOf } from "@trunkwatch/passport/kinds";
import { z } from "zod";
import {
  healthSchema,
  idSchema,
  lineSchema,
  listQuerySchema,
  paragraphSchema,
  repeatable,
  timeSchema,
} from "./common.ts";

export const kindIdSchema = z.enum(KIND_IDS);

/** What the server adds to a reading. */
const placementSchema = z.object({
  kind: kindIdSchema,
  switchId: idSchema,
  switchName: z.string(),
  nodeName: z.string().nullable(),
  label: z.string().nullable(),
  note: z.string().nullable(),
});
export type Placement = z.infer<typeof placementSchema>;

export const baseRowSchema = placementSchema.extend({
  name: z.string(),
  component: z.string(),
  health: healthSchema,
  reasons: z.array(z.string()),
  since: timeSchema,
  sinceKnown: z.boolean(),
  stale: z.boolean(),
  readAt: timeSchema,
});
export type BaseRow = z.infer<typeof baseRowSchema>;

/** A reading as the API gives it. */
export type Row<K extends KindId = KindId> = ReadingOf<K> & Placement;

function valueSchema(field: FieldInfo): z.ZodType {
  switch (field.type) {
    case "number":
      return z.number();
    case "boolean":
      return z.boolean();
    case "numbers":
      return z.array(z.number().nullable());
    case "texts":
      return z.array(z.string());
    case "table":
      return z.array(z.object(shapeOf(field.columns ?? [])));
    default:
      return z.string();
  }
}

function shapeOf(fields: readonly FieldInfo[]): Record<string, z.ZodType> {
  const shape: Record<string, z.ZodType> = {};
  for (const field of fields) {
    const [head = field.key, ...rest] = field.key.split(".");
    if (rest.length === 0) {
      shape[head] = valueSchema(field)
        .nullable()
        .describe(field.unit ? `${field.label} (${field.unit})` : field.label);
    } else if (!(head in shape)) {
      const members = fields
        .filter(({ key }) => key.startsWith(`${head}.`))
        .map((member) => ({ ...member, key: member.key.slice(head.length + 1) }));
      shape[head] = z.object(shapeOf(members)).nullable();
    }
  }
  return shape;
}

const rowSchemas = new Map<KindId, z.ZodType>();

export function rowSchema<K extends KindId>(kind: K): z.ZodType<Row<K>> {
  const schema = rowSchemas.get(kind) ?? z.object({ ...shapeOf(KINDS[kind].fields), ...baseRowSchema.shape });
  rowSchemas.set(kind, schema);
  // The type and the schema both follow from the kind's declaration.
  return schema as z.ZodType<Row<K>>;
}

export const readingQuerySchema = listQuerySchema.extend({
  name: lineSchema(200).optional().describe("One reading, in any case"),
  under: lineSchema(200).optional().describe("A component's name: the readings of it and of its subcomponents"),
  health: repeatable(healthSchema).optional(),
  stale: z.stringbool().optional(),
  filter: repeatable(lineSchema(200))
    .optional()
    .describe("`field=value`, `field>=number` or `field<=number`; all must hold"),
});
export type ReadingQuery = z.infer<typeof readingQuerySchema>;

export const poolLinksQuerySchema = readingQuerySchema
  .omit({ sort: true, order: true, offset: true })
  .extend({ limit: z.coerce.number().int().min(1).max(50).default(8).describe("The most links to give") });
export const poolLinksSchema = z.object({ items: z.array(z.object({ pools: z.array(rowSchema("cacPool")) })) });

export const connectionPathQuerySchema = z.object({
  switchId: idSchema,
  name: lineSchema(200).min(1).describe("One end of the connection, such as `Vs/84`"),
});
export type ConnectionPathQuery = z.infer<typeof connectionPathQuerySchema>;

export const connectionPathSchema = z.object({
  hops: z
    .array(z.object({ node: z.string(), trunk: z.string() }))
    .describe("Each trunk is named at the node that the path leaves by it. None if down, or within one node"),
  certain: z.boolean().describe("False where so many nodes are not polled that the hops could be in another order"),
  pathState: z.string().nullable(),
  remoteNode: z.string().nullable(),
  stale: z.boolean(),
  readAt: timeSchema,
});
export type ConnectionPath = z.infer<typeof connectionPathSchema>;

/** An empty label and note remove both. */
export const labelInputSchema = z.strictObject({
  switchId: idSchema,
  component: lineSchema(200).min(1),
  label: lineSchema(100).nullable().default(null),
  note: paragraphSchema(2000).nullable().default(null),
});
export const labelSchema = z.object(labelInputSchema.shape);
export type Label = z.infer<typeof labelSchema>;

export const searchQuerySchema = z.object({
  q: lineSchema(200).min(1),
  limit: z.coerce.number().int().min(1).max(100).default(20),
});

export const searchHitSchema = z.object({
  kind: kindIdSchema.nullable().describe("Null for a labelled component that is not polled"),
  switchId: idSchema,
  switchName: z.string(),
  name: z.string(),
  health: healthSchema,
  stale: z.boolean(),
  label: z.string().nullable(),
  detail: z.string().nullable().describe("What matched, where it was not the name"),
  serviceId: z.string().optional().describe("Only where the hit is a named service; `name` is then its home hop"),
});
export type SearchHit = z.infer<typeof searchHitSchema>;
