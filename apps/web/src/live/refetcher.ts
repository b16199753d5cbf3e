import type { Query, QueryClient } from "@tanstack/react-query";
import type { Change } from "@trunkwatch/api";

const PAUSE_MS = 1000;

/**
 * Turns changes into refetches: the first at once, then at most one a second for each query.
 * A query that is in flight may have missed the change, so it is fetched again when it lands.
 * "overdue" fetches what is waiting, for a window whose timers the browser holds back.
 */
export function createRefetcher(client: QueryClient): (change: Change | "everything" | "overdue") => void {
  const outdated = new Set<Query>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(): void {
    clearTimeout(timer);
    timer = outdated.size > 0 ? setTimeout(flush, PAUSE_MS) : undefined;
    for (const query of outdated) {
      if (query.state.fetchStatus === "fetching") continue;
      outdated.delete(query);
      void client.invalidateQueries({ queryKey: query.queryKey, exact: true });
    }
  }

  return (change) => {
    if (change === "overdue") return flush();
    for (const query of client.getQueryCache().getAll()) {
      if (change === "everything" || concerns(change, query)) outdated.add(query);
    }
    if (timer === undefined) flush();
  };
}

function concerns({ topics, switchIds }: Change, query: Query): boolean {
  const switchId = query.meta?.switchId;
  const isOtherSwitch = typeof switchId === "string" && switchIds !== null && !switchIds.includes(switchId);
  return topics.includes(String(query.queryKey[0])) && !isOtherSwitch;
}
