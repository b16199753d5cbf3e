import type { Condition } from "./condition.ts";
import { isReceiving } from "./ports.ts";
import type { Node, Port } from "./types.ts";

/** Only a Passport 15000 has fabric cards. The others have two buses. */
export const hasFabric = ({ model }: Node): boolean => model.model === "Passport 15000";

/** The clock references that give a clock, the preferred one first. */
export function usableReferences(node: Node, condition: Condition): Port[] {
  return condition.clock.has(node) ? [] : node.clockReferences.filter((port) => isReceiving(port, condition));
}

export function hasLostClock(node: Node, condition: Condition): boolean {
  return node.clockReferences.length > 0 && usableReferences(node, condition).length === 0;
}

/** By the bit names of `shelfHardwareFailures`. */
export function hardwareFailures(node: Node, { down, power, cooling, fabric }: Condition): string[] {
  return [
    node.cards.some((card) => down.has(card)) && "card",
    power.has(node) && "powerConverter",
    cooling.has(node) && "coolingUnit",
    fabric.has(node) && hasFabric(node) && "fabricCard",
  ].filter((failure) => failure !== false);
}
