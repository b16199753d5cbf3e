import { Link } from "@tanstack/react-router";
import type { Overview } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatNumber } from "../../format/quantity.ts";
import { Counts, totalOf } from "../../readings/Counts.tsx";
import { listLink } from "../../readings/links.tsx";
import { MAIN_KINDS } from "../../readings/sections.ts";
import { type Fact, Figures } from "../../ui/Facts.tsx";
import { Mark } from "../../ui/marks.tsx";
import { REACHABILITY } from "../switches/reachability.ts";

export function switchTotal({ switches }: Overview): number {
  return Object.values(switches).reduce((sum, count) => sum + count, 0);
}

/** How much there is of each kind, and how much of it is not up. */
export function Inventory({ overview, tag }: { overview: Overview; tag: string | undefined }): ReactElement {
  const silent = (["unreachable", "pending", "paused"] as const).filter((state) => overview.switches[state] > 0);
  const switches: Fact = {
    label: "Switches",
    value: <Link {...listLink("switch", { tag })}>{formatNumber(switchTotal(overview))}</Link>,
    note:
      silent.length === 0 ? (
        <Mark tone="up">all reachable</Mark>
      ) : (
        silent.map((reachability) => (
          <Link key={reachability} {...listLink("switch", { tag, reachability })}>
            <Mark tone={REACHABILITY[reachability].tone}>
              {formatNumber(overview.switches[reachability])} {REACHABILITY[reachability].label.toLowerCase()}
            </Mark>{" "}
          </Link>
        ))
      ),
  };
  const kinds = MAIN_KINDS.flatMap(({ kind, label }): Fact[] => {
    const counts = overview.counts[kind];
    if (!counts || totalOf(counts) === 0) return [];
    return [
      {
        label: kind === "trunk" ? "Trunk ends" : label,
        value: <Link {...listLink(kind, { tag })}>{formatNumber(totalOf(counts))}</Link>,
        note: <Counts counts={counts} linkTo={(health) => listLink(kind, { tag, health })} />,
      },
    ];
  });
  return <Figures facts={[switches, ...kinds]} />;
}
