import { Link } from "@tanstack/react-router";
import { overviewSchema, type Switch } from "@trunkwatch/api";
import { KIND_IDS, KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatDuration, formatNumber } from "../../format/quantity.ts";
import { capitalize } from "../../format/words.ts";
import { Counts, totalOf } from "../../readings/Counts.tsx";
import { ComponentLink } from "../../readings/links.tsx";
import { RecentChanges } from "../../readings/RecentChanges.tsx";
import { TroubleCsv, TroubleTable } from "../../readings/TroubleTable.tsx";
import { Age } from "../../ui/Age.tsx";
import { Facts } from "../../ui/Facts.tsx";
import { Columns, Panel } from "../../ui/Panel.tsx";
import { AvailabilityFold } from "../availability/AvailabilityPanel.tsx";
import { ImpactPanel } from "../services/ImpactPanel.tsx";
import { addressOf, tabLink } from "./parts.tsx";
import { Shelf } from "./Shelf.tsx";
import styles from "./switches.module.css";

const TROUBLE_ROWS = 10;

export function SummaryTab({ node }: { node: Switch }): ReactElement {
  const switchId = node.id;
  const trouble = useApi("readings", "/overview", overviewSchema, {
    params: { switchId, limit: TROUBLE_ROWS },
    switchId,
  }).data?.trouble;
  return (
    <>
      {trouble && trouble.total > 0 && (
        <Panel
          title="Needs attention"
          actions={<TroubleCsv rows={trouble.items} />}
          note={trouble.total > TROUBLE_ROWS && `${TROUBLE_ROWS} of ${formatNumber(trouble.total)}, worst first`}
          flush
        >
          <TroubleTable rows={trouble.items} />
        </Panel>
      )}
      <Shelf
        switchId={switchId}
        actions={
          totalOf(node.counts.shelf) > 0 && (
            <ComponentLink switchId={switchId} kind="shelf" name="Shelf">
              Power, clock and software
            </ComponentLink>
          )
        }
      />
      <Columns minWidth={340}>
        <Panel title="Node">
          <Facts
            facts={[
              {
                label: "Node name",
                help: "What the switch calls itself. Trunks and alarms refer to this name.",
                value: node.nodeName,
              },
              { label: "Model", value: node.model },
              {
                label: "MIB family",
                help: "Magellan is the older set of MIBs, and Carrier the later.",
                value: node.family && capitalize(node.family),
              },
              { label: "Description", value: node.description },
              { label: "Uptime", value: formatDuration(node.uptimeSeconds) },
              { label: "Address", value: addressOf(node) },
              { label: "Polled every", value: `${node.pollSeconds} s` },
              { label: "Last answer", value: <Age since={node.lastAnswerAt} ago /> },
            ]}
          />
        </Panel>
        <Components node={node} />
        <RecentChanges switchId={switchId} />
      </Columns>
      <ImpactPanel switchId={switchId} />
      <AvailabilityFold kind="switch" switchId={switchId} />
    </>
  );
}

function Components({ node }: { node: Switch }): ReactElement | null {
  const facts = KIND_IDS.flatMap((kind) => {
    const counts = node.counts[kind];
    if (kind === "switch" || !counts || totalOf(counts) === 0) return [];
    const { plural, help, path } = KINDS[kind];
    const value = (
      <span key={kind} className={styles.count}>
        {!node.stale && <Counts counts={counts} linkTo={(health) => tabLink(node.id, path, { health })} />}
        <Link {...tabLink(node.id, path)}>{formatNumber(totalOf(counts))}</Link>
      </span>
    );
    return [{ label: plural, help, value }];
  });
  return facts.length === 0 ? null : (
    <Panel title="Components">
      <Facts facts={facts} />
    </Panel>
  );
}
