import type { Readings } from "../kinds/index.ts";

/** Ports are named after a logical processor. Adds the card that runs it to whatever depends on one. */
export function nameCards(readings: Readings): void {
  const cards = readings.card ?? [];
  if (cards.length === 0) return;
  const cardNames = new Set(cards.map(({ name }) => name));
  const cardsOf = (processor: string): string[] => {
    const running = cards.filter(({ processors }) => processors?.includes(processor));
    // A processor that runs nowhere is waiting for any of the cards that could run it.
    const hosts =
      running.length > 0 ? running : cards.filter((card) => card.provisionedProcessors?.includes(processor));
    return hosts.map(({ name }) => name);
  };
  for (const reading of Object.values(readings).flat()) {
    const carriers = reading.dependsOn?.filter((name) => !cardNames.has(name)) ?? [];
    const processors = carriers.filter((name) => name.startsWith("Lp/"));
    if (processors.length > 0) reading.dependsOn = [...carriers, ...processors.flatMap(cardsOf)];
  }
}
