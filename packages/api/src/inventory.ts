import { z } from "zod";
import { healthSchema, idSchema, lineSchema, listQuerySchema, timeSchema } from "./common.ts";

export const CARD_ROLES = ["active", "standby", "unprovisioned", "outOfService"] as const;
export type CardRole = (typeof CARD_ROLES)[number];

export const inventoryItemSchema = z.object({
  switchId: idSchema,
  switchName: z.string(),
  name: z.string().describe("`Shelf Card/3` or `Shelf FabricCard/x`"),
  cardType: z.string().nullable(),
  productCode: z.string().nullable(),
  serialNumber: z.string().nullable(),
  role: z.enum(CARD_ROLES).describe("`unprovisioned`: fitted in a slot that has no card provisioned, so free to take"),
  health: healthSchema,
  location: z.string().nullable(),
  software: z.array(z.string()).describe("The application versions of its switch"),
  patches: z.array(z.string()),
  stale: z.boolean(),
  readAt: timeSchema,
});
export type InventoryItem = z.infer<typeof inventoryItemSchema>;

export const inventoryQuerySchema = listQuerySchema.extend({
  sort: z
    .enum(["switchName", "name", "cardType", "productCode", "serialNumber", "role", "location", "software"])
    .optional()
    .describe("By default, switch and slot"),
  role: z.enum(CARD_ROLES).optional(),
  cardType: lineSchema(100).optional(),
  software: lineSchema(100).optional().describe("An application version or a patch"),
});
export type InventoryQuery = z.infer<typeof inventoryQuerySchema>;

export const inventorySummarySchema = z.object({
  cardTypes: z.array(
    z.object({
      cardType: z.string().nullable(),
      productCodes: z.array(z.string()),
      counts: z.record(z.enum(CARD_ROLES), z.number().int()),
    }),
  ),
  software: z.array(z.object({ name: z.string(), patch: z.boolean(), switches: z.number().int() })),
});
export type InventorySummary = z.infer<typeof inventorySummarySchema>;
