import { type LinkPlan, MODELS, type NodePlan, type Plan } from "./plan.ts";

const { pp30, pp50, pp160, pp7440, pp7480, pp15000 } = MODELS;

/** Ordered so that the first N nodes are always connected. */
// biome-ignore format: a table
const NODES: NodePlan[] = [
  { name: "TORONTO", model: pp15000, location: "Toronto, ON", tags: ["core", "central"], access: ["oc3", "oc3", "oc3"] },
  { name: "MONTREAL", model: pp15000, location: "Montreal, QC", tags: ["core", "east"], access: ["oc3", "oc3"] },
  { name: "OTTAWA", model: pp7480, location: "Ottawa, ON", tags: ["core", "central"], access: ["oc3", "oc3"] },
  { name: "WINNIPEG", model: pp160, location: "Winnipeg, MB", tags: ["core", "west"], access: ["oc3"] },
  { name: "CALGARY", model: pp7480, location: "Calgary, AB", tags: ["core", "west"], access: ["oc3"] },
  { name: "VANCOUVER", model: pp160, location: "Vancouver, BC", tags: ["core", "west"], access: ["oc3", "ds3Atm"] },
  { name: "QUEBEC", model: pp160, location: "Quebec City, QC", tags: ["edge", "east"], access: ["oc3"] },
  { name: "HALIFAX", model: pp7440, location: "Halifax, NS", tags: ["edge", "east"], access: ["ds3Atm"] },
  { name: "EDMONTON", model: pp160, location: "Edmonton, AB", tags: ["edge", "west"], access: ["ds3Atm"], oldSoftware: true },
  { name: "REGINA", model: pp50, location: "Regina, SK", tags: ["edge", "west"], access: [] },
  { name: "STJOHNS", model: pp50, location: "St. John's, NL", tags: ["edge", "east"], access: ["ds3Atm"], v1Only: true },
  { name: "IQALUIT", model: pp30, location: "Iqaluit, NU", tags: ["edge", "north"], access: [] },
];

const NEIGHBOUR: NodePlan = {
  name: "CHICAGO",
  model: pp7440,
  location: "Chicago, IL",
  tags: ["partner"],
  access: ["ds3Atm"],
  unlisted: true,
};

// biome-ignore format: a table
const LINKS: LinkPlan[] = [
  { between: ["TORONTO", "MONTREAL"], medium: "oc3", cost: 20, delayMs: 7.4, load: 0.46, reserved: 0.55 },
  { between: ["TORONTO", "MONTREAL"], medium: "oc3", cost: 24, delayMs: 8.9, load: 0.27 },
  { between: ["TORONTO", "OTTAWA"], medium: "oc3", cost: 18, delayMs: 5.2, load: 0.36 },
  { between: ["OTTAWA", "MONTREAL"], medium: "oc3", cost: 12, delayMs: 2.6, load: 0.24 },
  { between: ["TORONTO", "WINNIPEG"], medium: "oc3", cost: 40, delayMs: 22.8, load: 0.72, reserved: 0.86, swing: 0.5, growth: 0.005 },
  { between: ["OTTAWA", "WINNIPEG"], medium: "ds3Atm", cost: 75, delayMs: 21.5, load: 0.31 },
  { between: ["WINNIPEG", "CALGARY"], medium: "oc3", cost: 35, delayMs: 14.1, load: 0.41 },
  { between: ["CALGARY", "VANCOUVER"], medium: "oc3", cost: 25, delayMs: 10.3, load: 0.33 },
  { between: ["TORONTO", "VANCOUVER"], medium: "oc3", cost: 130, delayMs: 41.6, load: 0.22, leased: true, security: 4 },
  { between: ["MONTREAL", "QUEBEC"], medium: "oc3", cost: 15, delayMs: 3.1, load: 0.25 },
  { between: ["OTTAWA", "QUEBEC"], medium: "ds3", cost: 45, delayMs: 5.8, load: 0.14 },
  { between: ["QUEBEC", "HALIFAX"], medium: "ds3Atm", cost: 50, delayMs: 11.2, load: 0.48, reserved: 0.6 },
  { between: ["QUEBEC", "HALIFAX"], medium: "ima", cost: 90, delayMs: 13.7, load: 0.3 },
  { between: ["CALGARY", "EDMONTON"], medium: "ds3Atm", cost: 30, delayMs: 4, load: 0.34 },
  { between: ["VANCOUVER", "EDMONTON"], medium: "ds3", cost: 60, delayMs: 13, load: 0.17 },
  { between: ["WINNIPEG", "EDMONTON"], medium: "ds3", cost: 70, delayMs: 15, load: 0.12, reserved: 0.12 },
  { between: ["WINNIPEG", "REGINA"], medium: "ds3", cost: 40, delayMs: 6.9, load: 0.26 },
  { between: ["CALGARY", "REGINA"], medium: "ds3", cost: 45, delayMs: 8.8, load: 0.15, misconfigured: { expectedNode: "SASKATOON", speedBps: 34_368_000 } },
  { between: ["HALIFAX", "STJOHNS"], medium: "ima", cost: 80, delayMs: 16.4, load: 0.36, reserved: 0.4 },
  { between: ["OTTAWA", "IQALUIT"], medium: "v35", cost: 200, delayMs: 548, load: 0.44, satellite: true, security: 6, errorsPerSecond: 0.004 },
  { between: ["TORONTO", "CHICAGO"], medium: "ds3Atm", cost: 110, delayMs: 12.5, load: 0.19, signalling: "iisp", security: 5 },
];

export const DEMO_SWITCHES = NODES.length;

/** The first `switches` nodes of the demo network, and its unlisted neighbour. */
export function demoPlan(switches: number): Plan {
  const nodes = [...NODES.slice(0, switches), NEIGHBOUR];
  const names = new Set(nodes.map(({ name }) => name));
  return { nodes, links: LINKS.filter(({ between }) => between.every((name) => names.has(name))) };
}
