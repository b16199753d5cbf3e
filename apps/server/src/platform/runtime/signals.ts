import { setMaxListeners } from "node:events";

const followersBySignal = new WeakMap<AbortSignal, Set<AbortController>>();

/** A signal gets one listener for all its followers, since adding or removing one takes a search through the others. */
function followersOf(signal: AbortSignal): Set<AbortController> {
  const known = followersBySignal.get(signal);
  if (known) return known;
  const followers = new Set<AbortController>();
  followersBySignal.set(signal, followers);
  signal.addEventListener("abort", () => {
    for (const follower of followers) follower.abort(signal.reason);
  });
  return followers;
}

/** Runs work with a signal that aborts when any of these does. On Node 20, `AbortSignal.any` leaks on long-lived ones. */
export async function withAnySignal<T>(
  signals: readonly AbortSignal[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const any = new AbortController();
  setMaxListeners(0, any.signal);
  for (const signal of signals) {
    if (signal.aborted) any.abort(signal.reason);
    followersOf(signal).add(any);
  }
  try {
    return await work(any.signal);
  } finally {
    for (const signal of signals) followersOf(signal).delete(any);
  }
}
