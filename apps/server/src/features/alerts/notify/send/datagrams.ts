import { lookup } from "node:dns/promises";
import { setTimeout as sleep } from "node:timers/promises";

/** Receivers' socket buffers commonly hold some 200 kB, and UDP does not say what they drop. */
const BURST = 25;
const BURST_GAP_MS = 50;

/** A host's IPv4 address where it has one: UDP cannot tell which family the receiver listens on. */
export async function udpAddressOf(host: string): Promise<{ address: string; type: "udp4" | "udp6" }> {
  const found = await lookup(host, { all: true });
  const { address = host, family } = found.find((one) => one.family === 4) ?? found[0] ?? {};
  return { address, type: family === 6 ? "udp6" : "udp4" };
}

/** Sends one after another, with pauses that let the receiver keep up. */
export async function sendPaced<T>(
  items: readonly T[],
  signal: AbortSignal,
  sendOne: (item: T) => Promise<unknown>,
): Promise<void> {
  for (const [at, item] of items.entries()) {
    if (at > 0 && at % BURST === 0) await sleep(BURST_GAP_MS, undefined, { signal });
    await sendOne(item);
  }
}
