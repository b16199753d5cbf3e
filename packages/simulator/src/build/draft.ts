import { Flow, type Gain } from "../model/flow.ts";
import type { Random } from "../model/random.ts";
import type { Signal } from "../model/signal.ts";
import type { World } from "../model/types.ts";

/** A world while it is being built. */
export interface WorldDraft extends World {
  random: Random;
}

export type Shape = Partial<Signal> & Pick<Signal, "mean">;

export function signalOf({ origin, random }: WorldDraft, shape: Shape): Signal {
  return { swing: 1, grain: random.between(), origin, ...shape };
}

export function steadyFlow(draft: WorldDraft, perSecond: number, gain: Gain): Flow {
  return new Flow(draft.timeline, signalOf(draft, { mean: perSecond, swing: 0 }), gain);
}
