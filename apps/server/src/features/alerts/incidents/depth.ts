import type { KindId } from "@trunkwatch/passport/kinds";
import type { AlertData } from "../store.ts";

const SERVER_DEPTHS = { link: -2, dns: -1 };

/** Lowest layer first. Any other kind comes after these. */
const LAYERS: readonly (readonly KindId[])[] = [
  ["switch"],
  ["card"],
  ["port"],
  ["imaGroup", "protectionGroup"],
  ["atmInterface", "frameRelayInterface"],
  ["trunk"],
];
const LAYER_OF = new Map(LAYERS.flatMap((kinds, layer) => kinds.map((kind) => [kind, layer])));

/** Room in a layer for the parts of a name: a DS3 lies below its DS1. */
const LAYER_SIZE = 10;
const REDUNDANT_LINE = 999;
const ONLY_REPORTED = 1000;
const NO_OUTAGE = 2000;
/** A service is never the cause of anything. */
const SERVICE = 3000;

function layerDepth({ kind, component }: AlertData): number {
  const layer = LAYER_OF.get(kind ?? (component.startsWith("Lp/") ? "port" : "circuit")) ?? LAYERS.length;
  const isNested = kind === "port" || layer === LAYERS.length;
  return layer * LAYER_SIZE + (isNested ? Math.min(component.split(" ").length, LAYER_SIZE - 1) : 0);
}

/** Lower is nearer to the root of a failure. What a poll found down comes before what only a trap reports. */
export function depthOf(alert: AlertData): number {
  const { outage, redundant, rule, kind, serverFault, service } = alert;
  if (serverFault) return SERVER_DEPTHS[serverFault];
  if (service) return SERVICE;
  if (redundant) return REDUNDANT_LINE;
  // A shelf goes on running without one of its fans or converters.
  if (!outage || kind === "shelf") return NO_OUTAGE;
  return (rule ? 0 : ONLY_REPORTED) + layerDepth(alert);
}
