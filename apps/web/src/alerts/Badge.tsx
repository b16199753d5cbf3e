import { SEVERITIES } from "@trunkwatch/api/alerts";
import type { ReactNode } from "react";
import { Tag, ToneIcon } from "../ui/marks.tsx";
import { sum, useAlertSummary } from "./queries.ts";

/** For the navigation: the incidents that nobody has taken up, in the colour of the worst. */
export function AlertBadge(): ReactNode {
  const counts = useAlertSummary().data?.unattended;
  const worst = SEVERITIES.find((severity) => counts?.[severity]);
  if (!counts || !worst) return null;
  return (
    <span style={{ marginLeft: "auto" }}>
      <Tag tone={worst} title="Incidents that are neither acknowledged nor muted">
        <ToneIcon tone={worst} label={worst} />
        {sum(counts)}
      </Tag>
    </span>
  );
}
