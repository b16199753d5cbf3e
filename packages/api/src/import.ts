import { z } from "zod";
import { labelSchema } from "./readings.ts";
import { SNMP_VERSIONS } from "./switches.ts";

export const MAX_IMPORT_BYTES = 5_000_000;
export const MAX_IMPORT_ROWS = 10_000;
export const MAX_LABEL_ROWS = 50_000;
/** Of the XML in an .xlsx file. */
export const MAX_UNPACKED_BYTES = 50_000_000;
export const IMPORT_TOO_LARGE = `The file is larger than ${MAX_IMPORT_BYTES / 1e6} MB. Split it, and import each part.`;

const rowNumberSchema = z
  .number()
  .int()
  .min(0)
  .describe("Counted from 1 at the top of the file, with title and empty rows");

const importRemarkSchema = z.object({
  row: rowNumberSchema.nullable(),
  column: z.string().nullable().describe("The header, as the file spells it"),
  message: z.string(),
});
export type ImportRemark = z.infer<typeof importRemarkSchema>;

export interface Remarks {
  errors: ImportRemark[];
  warnings: ImportRemark[];
}

const remarksShape = {
  errors: z.array(importRemarkSchema).describe("Rows with an error are left out; the others are imported"),
  warnings: z.array(importRemarkSchema),
};

const importedSwitchSchema = z.object({
  row: rowNumberSchema,
  status: z.enum(["new", "existing"]).describe("An existing switch is left as it is"),
  name: z.string().nullable(),
  host: z.string(),
  port: z.number(),
  version: z.enum(SNMP_VERSIONS),
  tags: z.array(z.string()),
  pollSeconds: z.number(),
  paused: z.boolean(),
});
export type ImportedSwitch = z.infer<typeof importedSwitchSchema>;

export const importResultSchema = z.object({
  dryRun: z.boolean(),
  added: z.number().int().min(0).describe("0 in a dry run"),
  switches: z.array(importedSwitchSchema),
  ...remarksShape,
});
export type ImportResult = z.infer<typeof importResultSchema>;

const labelChangeSchema = labelSchema.extend({
  row: rowNumberSchema,
  status: z.enum(["new", "changed", "removed"]),
  switchName: z.string(),
  labelBefore: z.string().nullable(),
  noteBefore: z.string().nullable(),
});
export type LabelChange = z.infer<typeof labelChangeSchema>;

export const labelImportResultSchema = z.object({
  dryRun: z.boolean(),
  applied: z.number().int().min(0).describe("How many changes were stored; 0 in a dry run"),
  unchanged: z.number().int().min(0),
  changes: z.array(labelChangeSchema),
  ...remarksShape,
});
export type LabelImportResult = z.infer<typeof labelImportResultSchema>;
