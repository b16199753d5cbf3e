import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatNumber } from "../../format/quantity.ts";
import { useReadings } from "../../readings/use-readings.ts";
import { Fold } from "../../ui/Fold.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { ReadingTable } from "./ReadingTable.tsx";

interface HeldReadingsProps {
  kind: KindId;
  switchId: string;
  /** A component's name. */
  under: string;
}

/** The readings of a kind that lie under a component: folded while all are up, and nothing if there are none. */
export function HeldReadings({ kind, switchId, under }: HeldReadingsProps): ReactElement | null {
  // The list is worst first, and may include the component itself.
  const { data } = useReadings(kind, { switchId, under, limit: 2 });
  const worst = data?.items.find(({ name }) => name !== under);
  if (!data || !worst) return null;
  const { plural, help } = KINDS[kind];
  const table = <ReadingTable kind={kind} switchId={switchId} under={under} embedded />;
  return worst.health === "up" && !worst.stale ? (
    <Fold title={plural} note={`${formatNumber(data.total)}, none in trouble`}>
      <Panel flush>{table}</Panel>
    </Fold>
  ) : (
    <Panel title={plural} help={help} flush>
      {table}
    </Panel>
  );
}
