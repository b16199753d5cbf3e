import { z } from "zod";
import { lineSchema } from "./common.ts";

const demoNodeSchema = z.object({
  name: z.string().describe("The node's own name"),
  failed: z.boolean(),
  host: z.string(),
  port: z.number(),
  community: z.string().describe("The simulated agent's, for adding a node that is not polled yet"),
});
export type DemoNode = z.infer<typeof demoNodeSchema>;

const demoTrunkSchema = z.object({
  id: z.string(),
  ends: z.array(z.object({ node: z.string(), trunk: z.string().describe("Such as `Trk/10`") })),
  failed: z.boolean().describe("Its own line is cut. A trunk is also down while a node at either end is"),
});
export type DemoTrunk = z.infer<typeof demoTrunkSchema>;

/** `GET /demo`, and the answer to every action. These routes exist only under `trunkwatch demo`. */
export const demoSchema = z.object({
  nodes: z.array(demoNodeSchema),
  trunks: z.array(demoTrunkSchema),
  historyFilled: z.boolean().describe("False for the first moments, while the simulated past is still being stored"),
});
export type Demo = z.infer<typeof demoSchema>;

/** `POST /demo/trunks/{id}/{action}` */
export const demoTrunkParamsSchema = z.object({ id: lineSchema(64), action: z.enum(["fail", "restore"]) });

/** `POST /demo/nodes/{name}/{action}` */
export const demoNodeParamsSchema = z.object({ name: lineSchema(64), action: z.enum(["fail", "restore", "reboot"]) });
