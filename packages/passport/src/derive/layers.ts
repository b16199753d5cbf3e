import type { Reading, ReadingOf, Readings } from "../kinds/index.ts";
import { lineage } from "../kinds/names.ts";
import { explainByLayer } from "./layer-reasons.ts";

type ByName = ReadonlyMap<string, Reading>;

const isProcessor = (name: string): boolean => /^Lp\/\d+$/.test(name);

/** Ports are named after a logical processor. One that runs nowhere is waiting for any card that could run it. */
function cardsOf(processor: string, cards: readonly ReadingOf<"card">[]): string[] {
  const running = cards.filter(({ processors }) => processors?.includes(processor));
  const hosts = running.length > 0 ? running : cards.filter((card) => card.provisionedProcessors?.includes(processor));
  return hosts.map(({ name }) => name);
}

/** A locked line carries nothing, so it explains a group's failure only where all of them are locked. */
function withoutLockedLines(carriers: readonly string[], byName: ByName): readonly string[] {
  const isLocked = (name: string): boolean => lineage(name).some((part) => byName.get(part)?.health === "locked");
  const lines = carriers.filter((name) => !isProcessor(name));
  return lines.every(isLocked) ? carriers : carriers.filter((name) => isProcessor(name) || !isLocked(name));
}

/** Extends every `dependsOn` to all the layers below, down to the card. */
function extendCarriers(readings: Readings, all: readonly Reading[], byName: ByName): void {
  const cards = readings.card ?? [];
  const cardNames = new Set(cards.map(({ name }) => name));
  const groups = new Set<Reading>([...(readings.imaGroup ?? []), ...(readings.protectionGroup ?? [])]);
  const extended = new Set<Reading>();

  function carriersOf(reading: Reading): string[] {
    if (extended.has(reading)) return reading.dependsOn ?? [];
    extended.add(reading);
    const own = reading.dependsOn ?? [];
    const direct = groups.has(reading) ? withoutLockedLines(own, byName) : own;
    const names = [...new Set([...direct, ...direct.flatMap(below)])].filter((name) => !cardNames.has(name));
    const processors = names.filter(isProcessor);
    reading.dependsOn = [
      ...names.filter((name) => !isProcessor(name)),
      ...processors,
      ...new Set(processors.flatMap((processor) => cardsOf(processor, cards))),
    ];
    return reading.dependsOn;
  }

  function below(name: string): string[] {
    const carrier = byName.get(name);
    if (!carrier) return [];
    // While a group works, what rides on it can do without any one of its lines.
    const redundant = groups.has(carrier) && carrier.health !== "down";
    return redundant ? carriersOf(carrier).filter(isProcessor) : carriersOf(carrier);
  }

  for (const reading of all) carriersOf(reading);
}

/** A port's own link to its application can be absent, while the application's link to the port is not. */
function nameUsers(readings: Readings, all: readonly Reading[]): void {
  const carriers = [...(readings.port ?? []), ...(readings.imaGroup ?? []), ...(readings.protectionGroup ?? [])];
  const users = new Map(carriers.map(({ name, users }) => [name, new Set(users)]));
  const use = (user: string, line: string | null): void => {
    for (const name of lineage(line)) users.get(name)?.add(user);
  };
  for (const reading of all) if ("port" in reading) use(reading.name, reading.port);
  for (const { name, members } of readings.imaGroup ?? []) for (const { line } of members ?? []) use(name, line);
  for (const { name, workingLine, protectionLine } of readings.protectionGroup ?? []) {
    use(name, workingLine);
    use(name, protectionLine);
  }
  for (const { clockReferences } of readings.shelf ?? []) for (const line of clockReferences ?? []) use("NS", line);
  for (const { name, users: own } of readings.port ?? []) for (const user of own ?? []) use(user, name);
  for (const carrier of carriers) {
    carrier.users = [...(users.get(carrier.name) ?? [])];
    carrier.inUse = carrier.users.length > 0;
  }
}

/** Fills in what follows from several kinds of one read: what rides on what, and which layer failed. */
export function linkLayers(readings: Readings): void {
  if (!readings.port) return;
  const all: Reading[] = Object.values(readings).flat();
  const byName = new Map(all.map((reading) => [reading.name, reading]));
  extendCarriers(readings, all, byName);
  nameUsers(readings, all);
  explainByLayer(readings, all);
}
