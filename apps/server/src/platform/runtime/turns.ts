export type Urgency = "page" | "background";

const waiting: Record<Urgency, (() => void)[]> = { page: [], background: [] };
let served: Urgency = "background";
let isScheduled = false;

/** The two queues alternate, so a page never waits behind a backlog of polls, and no number of pages can stop polling. */
function serveNext(): void {
  const other = served === "page" ? "background" : "page";
  if (waiting[other].length > 0) served = other;
  waiting[served].shift()?.();
  isScheduled = waiting.page.length + waiting.background.length > 0;
  if (isScheduled) setImmediate(serveNext);
}

/** Waits for a turn of the event loop of its own, so that many pieces of work that are ready at once make no long pause. */
export function ownTurn(urgency: Urgency = "background"): Promise<void> {
  if (!isScheduled) setImmediate(serveNext);
  isScheduled = true;
  return new Promise((resolve) => waiting[urgency].push(resolve));
}
