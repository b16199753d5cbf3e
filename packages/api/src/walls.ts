import { z } from "zod";
import { idSchema, lineSchema, timeSchema } from "./common.ts";
import { tagSchema } from "./switches.ts";

export const MAX_WALLS = 100;
export const MAX_SCREENS = 8;
export const WALL_PANELS = ["map", "alerts", "trunks", "pools"] as const;
export const MAP_COLOURINGS = ["utilization", "reservation", "cost", "delay"] as const;
export type WallPanel = (typeof WALL_PANELS)[number];
export type MapColouring = (typeof MAP_COLOURINGS)[number];

const screenSchema = z.strictObject({
  panels: z
    .array(z.enum(WALL_PANELS))
    .min(1, "Choose at least one panel")
    .refine((panels) => new Set(panels).size === panels.length, "Choose each panel at most once"),
  colouring: z.enum(MAP_COLOURINGS).default("utilization"),
});
export type WallScreen = z.infer<typeof screenSchema>;

const ROTATION = "Give a whole number of seconds from 5 to 3600";

export const wallInputSchema = z.strictObject({
  name: lineSchema(60).min(1, "Give the wall a name"),
  tag: tagSchema.nullable().default(null).describe("Null for the whole network"),
  screens: z
    .array(screenSchema)
    .min(1, "A wall needs a screen")
    .max(MAX_SCREENS, `A wall has at most ${MAX_SCREENS} screens`)
    .default([{ panels: [...WALL_PANELS], colouring: "utilization" }])
    .describe("Shown in turn"),
  rotationSeconds: z.number(ROTATION).int(ROTATION).min(5, ROTATION).max(3600, ROTATION).default(30),
  sound: z.boolean().default(false).describe("Whether a new critical alert sounds"),
  theme: z.enum(["dark", "light"]).default("dark"),
});
export type WallInput = z.infer<typeof wallInputSchema>;

export const wallSchema = z.object({ id: idSchema, ...wallInputSchema.shape, updatedAt: timeSchema });
export type Wall = z.infer<typeof wallSchema>;
