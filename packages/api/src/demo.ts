import { z } from "zod";
import { lineSchema } from "./common.ts";

/** All that discovery may scan in the demo, which resolves the domain's names itself. */
export const DEMO_SUBNET = "127.0.0.0/16";
/** Where its agents are. */
export const DEMO_DISCOVERY_RANGE = "127.0.0.0/28";
export const DEMO_DOMAIN = "mgmt.example.net";

const demoNodeSchema = z.object({
  name: z.string().describe("The node's own name"),
  failed: z.boolean(),
  faults: z.array(z.string()).describe("What is wrong with its shelf, its cards and the ports that face customers"),
  host: z.string(),
  port: z.number(),
  community: z.string().describe("The simulated agent's, for adding a node that is not polled yet"),
});
export type DemoNode = z.infer<typeof demoNodeSchema>;

const demoTrunkSchema = z.object({
  id: z.string(),
  ends: z.array(z.object({ node: z.string(), trunk: z.string().describe("Such as `Trk/10`") })),
  failed: z.boolean().describe("Its own line is out. A trunk is also down while a node at either end is"),
  faults: z.array(z.string()).describe("What is wrong with its ports, short of a cut in both directions"),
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

/** `PUT /demo/trunks/{id}/cost` */
export const demoCostSchema = z.object({ cost: z.number().int().min(1).max(255) });

/** `POST /demo/nodes/{name}/{action}` */
export const demoNodeParamsSchema = z.object({ name: lineSchema(64), action: z.enum(["fail", "restore", "reboot"]) });

export const DEMO_PORT_FAULTS = ["los", "lof", "ais", "errors", "locked"] as const;
export const DEMO_SHELF_FAULTS = [
  "power",
  "cooling",
  "fabric",
  "spare",
  "clock",
  "disk",
  "uncommitted",
  "unconfirmed",
] as const;

/** With no query, `fail` cuts the line both ways, and `restore` ends the cut or else every other fault. */
export const demoTrunkQuerySchema = z.object({
  fault: z.enum(DEMO_PORT_FAULTS).optional().describe("A fault in one direction"),
  at: lineSchema(64).optional().describe("The node that receives the fault; by default the trunk's first"),
});

/** With no query, `fail` powers the node off, and `restore` powers it on or else ends every other fault. */
export const demoNodeQuerySchema = z.object({
  fault: z
    .enum([...DEMO_SHELF_FAULTS, ...DEMO_PORT_FAULTS])
    .optional()
    .describe("Of the shelf, or of `component`"),
  component: lineSchema(64).optional().describe("A port or a card, such as `Lp/2 DS3/0` or `Shelf Card/2`"),
});
