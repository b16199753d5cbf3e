import { QueryObserver } from "@tanstack/react-query";
import { onUnauthorized } from "../api/client.ts";
import { queryClient } from "../api/queries.ts";
import { displayKey } from "./link-key.ts";
import { sessionQuery } from "./session.ts";

const PAUSE_MS = 2000;

/** Keeps track of who is signed in. A wall waits for the promise, so that its first requests have their cookie. */
export async function startSession(): Promise<void> {
  const session = new QueryObserver(queryClient, sessionQuery);
  let admitted = false;
  let checking = false;

  session.subscribe(({ data }) => {
    // A wall has no gate, and learns of its revocation from its own requests.
    if (admitted && !data?.actor)
      void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "access" });
    admitted = Boolean(data?.actor);
  });

  async function check(): Promise<void> {
    if (checking) return;
    checking = true;
    const { data } = await session.refetch();
    if (data?.actor) await queryClient.refetchQueries({ predicate: ({ state }) => state.error !== null });
    setTimeout(() => {
      checking = false;
    }, PAUSE_MS);
  }

  onUnauthorized((path) => {
    if (!path.startsWith("/auth/")) void check();
  });
  // A new link for the same wall differs only after the #, so the browser does not load the page again.
  window.addEventListener("hashchange", () => void session.refetch());
  if (displayKey()) await session.refetch({ cancelRefetch: false });
}
