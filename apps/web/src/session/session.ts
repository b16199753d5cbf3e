import { queryOptions, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { covers, type Role, type Session, sessionSchema } from "@trunkwatch/api/access";
import { request } from "../api/client.ts";

/** The stream reports changes, but not while it is refused. */
const RECHECK_MS = 30_000;

export const sessionQuery = queryOptions({
  queryKey: ["access", "/auth/session"],
  queryFn: ({ signal }) => request("/auth/session", { schema: sessionSchema, signal }),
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
