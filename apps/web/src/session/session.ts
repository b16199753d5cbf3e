import { queryOptions, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { covers, type Role, type Session, sessionSchema } from "@trunkwatch/api/access";
import { ApiError, request } from "../api/client.ts";
import { SILENCE_MS } from "../live/store.ts";
import { displayKey } from "./link-key.ts";

/** The stream reports changes, but not while it is refused. */
const RECHECK_MS = 30_000;

/** A wall shows its key each time, which renews its cookie, or replaces one that the browser has lost. */
async function fetchSession(signal: AbortSignal): Promise<Session> {
  const key = displayKey();
  const options = { schema: sessionSchema, signal };
  if (key) {
    try {
      return await request("/auth/display", { ...options, method: "POST", body: { key }, timeoutMs: SILENCE_MS });
    } catch (error) {
      if (!(error instanceof ApiError) || error.transient) throw error;
    }
  }
  return request("/auth/session", options);
}

export const sessionQuery = queryOptions({
  queryKey: ["access", "/auth/session"],
  queryFn: ({ signal }) => fetchSession(signal),
  refetchInterval: ({ state }) => (state.error ? RECHECK_MS / 10 : RECHECK_MS),
  refetchOnWindowFocus: "always",
  retryOnMount: false,
});

export function useSession(): UseQueryResult<Session> {
  return useQuery(sessionQuery);
}

/** Whether the user has this role or a higher one. The server checks again, so this only tidies the page. */
export function useCan(role: Role): boolean {
  const actor = useSession().data?.actor;
  return actor ? covers(actor.role, role) : false;
}
