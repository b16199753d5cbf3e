import { setMaxListeners } from "node:events";

/** Runs work with a signal that aborts when any of these does. On Node 20, `AbortSignal.any` leaks on long-lived ones. */
export async function withAnySignal<T>(
  signals: readonly AbortSignal[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const any = new AbortController();
  const abort = (): void => any.abort(signals.find(({ aborted }) => aborted)?.reason);
  setMaxListeners(0, any.signal, ...signals);
  for (const signal of signals) signal.addEventListener("abort", abort);
  if (signals.some(({ aborted }) => aborted)) abort();
  try {
    return await work(any.signal);
  } finally {
    for (const signal of signals) signal.removeEventListener("abort", abort);
  }
}
