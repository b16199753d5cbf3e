import type { TopologyLink } from "@trunkwatch/api/topology";
import type { ReactNode } from "react";
import { Age, Moment } from "../../ui/Age.tsx";

/** How long a link has had its health. An age counts up to the present, so a past map gives the start instead. */
export function LinkAge({ link: { since, sinceKnown }, past }: { link: TopologyLink; past: boolean }): ReactNode {
  if (!past)
    return (
      <>
        {" "}
        for <Age since={since} atLeast={!sinceKnown} />
      </>
    );
  return (
    sinceKnown && (
      <>
        {" "}
        since <Moment at={since} />
      </>
    )
  );
}
