import { LINK_CHANGE_TYPES } from "@trunkwatch/passport/planning";
import { z } from "zod";
import { idSchema, timeSchema } from "./common.ts";
import {
  basisSchema,
  figuresSchema,
  minimizeSchema,
  nodeNameSchema,
  refusePnniDelay,
  routingFields,
  trunkEndSchema,
} from "./planning.ts";
import { tagSchema } from "./switches.ts";

/** The most rows, and the most columns, in one reply. */
export const MATRIX_PAGE = 64;

const offsetSchema = z.coerce.number().int().min(0).default(0);

export const routeMatrixQuerySchema = z
  .object({
    ...routingFields,
    minimize: minimizeSchema,
    rateBps: z.coerce
      .number()
      .int()
      .min(0)
      .max(2 ** 32 - 1)
      .default(0)
      .describe("Needed in both directions"),
    tag: tagSchema.optional().describe("Only the switches with this tag are listed. Routes may cross any"),
    fromOffset: offsetSchema.describe(`The first of up to ${MATRIX_PAGE} rows`),
    toOffset: offsetSchema.describe(`The first of up to ${MATRIX_PAGE} columns`),
  })
  .superRefine(refusePnniDelay);
export type RouteMatrixQuery = z.infer<typeof routeMatrixQuerySchema>;

const matrixNodeSchema = z.object({ nodeId: z.string(), name: z.string(), switchId: idSchema.nullable() });

const matrixCellSchema = figuresSchema.extend({
  availableBps: z.number().nullable().describe("The least on any hop, towards the destination"),
});
export type MatrixCell = z.infer<typeof matrixCellSchema>;

export const routeMatrixSchema = z.object({
  sources: z.array(matrixNodeSchema),
  destinations: z.array(matrixNodeSchema),
  cells: z.array(z.array(matrixCellSchema.nullable())).describe("A row for each source. Null where there is no route"),
  total: z.number().int().describe("Nodes in the whole matrix"),
  basis: basisSchema,
});
export type RouteMatrix = z.infer<typeof routeMatrixSchema>;

export const routeHistoryQuerySchema = z
  .object({ from: nodeNameSchema, to: nodeNameSchema, ...routingFields, minimize: minimizeSchema })
  .superRefine(refusePnniDelay);
export type RouteHistoryQuery = z.infer<typeof routeHistoryQuerySchema>;

const pastRouteSchema = figuresSchema
  .extend({ nodes: z.array(z.string()) })
  .nullable()
  .describe("Null for no route");

const routeChangeSchema = z.object({
  at: timeSchema,
  before: pastRouteSchema,
  after: pastRouteSchema,
  cause: z
    .object({ type: z.enum(LINK_CHANGE_TYPES), ends: z.array(trunkEndSchema) })
    .describe("The trunk or link responsible"),
});
export type RouteChange = z.infer<typeof routeChangeSchema>;

export const routeHistorySchema = z.object({
  items: z.array(routeChangeSchema).describe("Newest first"),
  since: timeSchema.nullable().describe("Set where there are too many changes to links to look further back"),
});
export type RouteHistory = z.infer<typeof routeHistorySchema>;
