import { type ReactElement, useEffect } from "react";
import { withBasePath } from "../../routing/base-path.ts";
import { Empty } from "../../ui/states.tsx";

const RETRY_MS = 15_000;

/** The browser's own error page would never go away, so the server must answer first. */
async function reloadIfServed(): Promise<void> {
  const reply = await fetch(withBasePath("/healthz"), { signal: AbortSignal.timeout(RETRY_MS) }).catch(() => null);
  if (reply?.ok) window.location.reload();
}

/** Nobody is there to press Reload. */
export function WallCrashed(): ReactElement {
  useEffect(() => {
    const timer = setInterval(reloadIfServed, RETRY_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <Empty tone="down" title="Not live: the wall could not be shown">
      It reloads by itself.
    </Empty>
  );
}
