import { z } from "zod";
import { listQuerySchema } from "./common.ts";
import { labelSchema } from "./readings.ts";

export const listedLabelSchema = labelSchema.extend({ switchName: z.string() });
export type ListedLabel = z.infer<typeof listedLabelSchema>;

export const labelQuerySchema = listQuerySchema.extend({
  component: labelSchema.shape.component.optional(),
  sort: z.enum(["switchName", "component", "label", "note"]).default("switchName"),
});
export type LabelQuery = z.infer<typeof labelQuerySchema>;

export const labelExportQuerySchema = listQuerySchema.pick({ switchId: true, tag: true, q: true }).extend({
  unlabelled: z.stringbool().default(false).describe("Adds an empty row for each circuit that has no label"),
});
export type LabelExportQuery = z.infer<typeof labelExportQuerySchema>;
