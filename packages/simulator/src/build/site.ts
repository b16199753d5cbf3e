import { Flow, type Gain } from "../model/flow.ts";
import type { Random } from "../model/random.ts";
import type { Signal } from "../model/signal.ts";
import type { World } from "../model/types.ts";

/** A world while it is being built. */
export interface Site extends World {
  random: Random;
}

export type Shape = Partial<Signal> & Pick<Signal, "mean">;

export function signalOf({ origin, random }: Site, shape: Shape): Signal {
  return { swing: 1, grain: random.between(), origin, ...shape };
}

export function steadyFlow(site: Site, perSecond: number, gain: Gain): Flow {
  return new Flow(site.timeline, signalOf(site, { mean: perSecond, swing: 0 }), gain);
}
