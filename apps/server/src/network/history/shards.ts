import type { Block, Sample } from "./block.ts";

export const MAX_HASH = 2 ** 31 - 1;
/** Small enough that one chart inflates little that it does not draw, large enough that row overhead vanishes. */
const SAMPLES_PER_SHARD = 6000;

export interface Shard {
  hashFrom: number;
  hashTo: number;
  block: Block;
}

/** FNV-1a, cut to 31 bits. Part of the stored format. */
export function nameHash(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash >>> 1;
}

/** The ranges cover every hash, so a reading that is absent still finds the times at which it was. */
export function splitBlock({ times, steps, readings }: Block): Shard[] {
  const startShard = (hashFrom: number): Shard => ({
    hashFrom,
    hashTo: MAX_HASH,
    block: { times, steps, readings: new Map() },
  });
  const hashed = [...readings].map(([name, series]) => ({ name, series, hash: nameHash(name) }));
  let shard = startShard(0);
  const shards = [shard];
  let samples = 0;
  let previousHash = -1;
  for (const { name, series, hash } of hashed.sort((a, b) => a.hash - b.hash)) {
    if (samples >= SAMPLES_PER_SHARD && hash !== previousHash) {
      shard.hashTo = hash - 1;
      shard = startShard(hash);
      shards.push(shard);
      samples = 0;
    }
    shard.block.readings.set(name, series);
    samples += series.size * times.length;
    previousHash = hash;
  }
  return shards;
}

/** Joins shards and periods into one block in time order. */
export function mergeBlocks(blocks: readonly Block[]): Block {
  const stepByTime = new Map<number, number>();
  for (const block of blocks) {
    for (const [index, time] of block.times.entries()) stepByTime.set(time, block.steps[index] ?? 0);
  }
  const times = [...stepByTime.keys()].sort((a, b) => a - b);
  const placeByTime = new Map(times.map((time, place) => [time, place]));

  const readings: Block["readings"] = new Map();
  for (const block of blocks) {
    const places = block.times.map((time) => placeByTime.get(time) ?? 0);
    for (const [name, series] of block.readings) {
      const merged = readings.get(name) ?? new Map<string, Sample[]>();
      readings.set(name, merged);
      for (const [key, samples] of series) {
        let target = merged.get(key);
        if (!target) {
          target = new Array<Sample>(times.length).fill(null);
          merged.set(key, target);
        }
        for (let index = 0; index < places.length; index++) {
          const sample = samples[index] ?? null;
          if (sample !== null) target[places[index] ?? 0] = sample;
        }
      }
    }
  }
  return { times, steps: times.map((time) => stepByTime.get(time) ?? 0), readings };
}

export function countSamples({ readings }: Block): number {
  let count = 0;
  for (const series of readings.values()) {
    for (const samples of series.values()) for (const sample of samples) if (sample !== null) count++;
  }
  return count;
}
