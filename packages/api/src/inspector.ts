import { z } from "zod";
import { lineSchema, MAX_PAGE_SIZE, timeSchema } from "./common.ts";

/** A live read that takes longer answers with what it has. */
export const MAX_READ_SECONDS = 60;

const arcsSchema = z
  .string()
  .max(1400)
  .regex(/^\.?\d{1,10}(\.\d{1,10}){0,127}$/, "Use up to 128 numbers separated by dots");

const nameSchema = lineSchema(500).describe("As typed on the console, in any case: `AtmIf/31 Vcc/0.32`");
const limitSchema = z.coerce.number().int().min(1).max(MAX_PAGE_SIZE);

export const componentQuerySchema = z
  .object({
    name: nameSchema.optional(),
    oid: arcsSchema.optional().describe("The component's RowStatus instance, or an instance of any of its attributes"),
    limit: limitSchema.default(25).describe("The most children listed of each class"),
  })
  .refine(({ name, oid }) => !name || !oid, { path: ["oid"], message: "Give a name or an OID, not both" });
export type ComponentQuery = z.infer<typeof componentQuerySchema>;

export const childrenQuerySchema = z.object({
  name: nameSchema.optional(),
  class: lineSchema(64).describe("The class's own word: `Vcc`"),
  after: arcsSchema
    .refine((arcs) => !arcs.startsWith(".") && arcs.split(".").every((arc) => Number(arc) < 2 ** 32), "Not a cursor")
    .optional()
    .describe("The `next` of the page before"),
  limit: limitSchema.default(100),
});
export type ChildrenQuery = z.infer<typeof childrenQuerySchema>;

const attributeSchema = z.object({
  name: z.string().describe("As the switch's MIB spells it; the column's OID if the catalog lacks it"),
  oid: z.string(),
  value: z.union([z.number(), z.string(), z.array(z.string()), z.null()]),
  display: z.string(),
  label: z.string(),
  group: z.string().describe("The `name` of one of the component's groups"),
  index: z.array(z.string()).describe("The place of an element in its vector, matrix or list"),
  syntax: z.string().describe("The MIB's type and range"),
  counter: z.boolean(),
  obsolete: z.boolean(),
  link: z
    .object({ name: z.string(), node: z.string().nullable() })
    .nullable()
    .describe("The component that the value names, with its node if the value gives one"),
  problem: z.string().nullable().describe("Why the value is unknown"),
  description: z.string().nullable().describe("From the MIB files given with `--mibs`"),
});
export type InspectedAttribute = z.infer<typeof attributeSchema>;

const groupSchema = z.object({
  name: z.string(),
  label: z.string(),
  shape: z.enum(["group", "vector", "matrix", "list"]),
  indexLabels: z.array(z.string()),
  notServed: z.array(z.string()).describe("The labels of current attributes that the switch left out"),
  note: z.string().nullable().describe("Why the group is empty or cut short"),
  description: z.string().nullable(),
});
export type AttributeGroup = z.infer<typeof groupSchema>;

const childSchema = z.object({ name: z.string(), oid: z.string(), class: z.string() });
export type Child = z.infer<typeof childSchema>;

const nextSchema = z.string().nullable().describe("Pass it as `after` to read on; null at the end of the list");

const childClassSchema = z.object({
  class: z.string(),
  label: z.string(),
  next: nextSchema,
  note: z.string().nullable().describe("Why the list is empty or cut short"),
});
export type ChildClass = z.infer<typeof childClassSchema>;

const problemsSchema = z.array(z.object({ code: z.string(), message: z.string() }));

export const inspectedComponentSchema = z.object({
  name: z.string().describe("Empty for the switch itself"),
  oid: z.string().nullable(),
  nodeName: z.string(),
  label: z.string(),
  description: z.string().nullable(),
  attributes: z.array(attributeSchema),
  groups: z.array(groupSchema),
  children: z.array(childSchema),
  childClasses: z.array(childClassSchema),
  status: z.enum(["complete", "partial"]),
  problems: problemsSchema,
  readAt: timeSchema,
  requests: z.number().int(),
});
export type InspectedComponent = z.infer<typeof inspectedComponentSchema>;

export const childrenPageSchema = z.object({
  items: z.array(childSchema),
  total: z.null().describe("Counting would mean reading the whole table"),
  next: nextSchema,
  problems: problemsSchema,
});
export type ChildrenPage = z.infer<typeof childrenPageSchema>;
