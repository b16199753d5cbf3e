import { Button } from "@mantine/core";
import { Link, useParams } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useAlerts } from "../../alerts/queries.ts";
import { fieldOf } from "../../readings/fields.tsx";
import { inspectorLink } from "../../readings/inspector-link.ts";
import { listLink, switchLink } from "../../readings/links.tsx";
import { RecentChanges } from "../../readings/RecentChanges.tsx";
import { useReadings } from "../../readings/use-readings.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { PageNotFound } from "../../shell/PageFailure.tsx";
import { Age } from "../../ui/Age.tsx";
import { Figures } from "../../ui/Facts.tsx";
import { Fold } from "../../ui/Fold.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { AlertTimeline } from "../alerts/AlertTimeline.tsx";
import { MaintenanceNotices } from "../alerts/console/Notices.tsx";
import { ADDED_FOLDS, ADDED_PANELS } from "./added-panels.ts";
import { Charts } from "./Charts.tsx";
import { Condition } from "./Condition.tsx";
import { FieldSections } from "./FieldSections.tsx";
import { HeldReadings } from "./HeldReadings.tsx";
import { LabelButton } from "./LabelButton.tsx";
import { OpenAlerts } from "./OpenAlerts.tsx";
import { TablePanel } from "./TablePanel.tsx";
import { kindAt } from "./view.ts";
import { viewOf } from "./views/index.ts";

export function DetailPage(): ReactElement {
  const { kindPath, switchId } = useParams({ strict: false });
  const [{ name }] = useUrlState();
  const kind = kindAt(kindPath);
  return kind && switchId && name ? (
    <Lookup key={`${kind} ${switchId} ${name}`} {...{ kind, switchId, name }} />
  ) : (
    <PageNotFound />
  );
}

function Lookup({ kind, switchId, name }: { kind: KindId; switchId: string; name: string }): ReactElement {
  return (
    <Loaded query={useReadings(kind, { switchId, name })} height={400}>
      {({ items: [row] }) =>
        row ? (
          <Detail kind={kind} row={row} />
        ) : (
          <Page title={name} parents={[{ label: KINDS[kind].plural, link: listLink(kind) }]}>
            <Panel>
              <Empty
                title={`There is no reading of ${name}`}
                action={<InspectButton switchId={switchId} name={name} />}
              >
                It may have been removed from the switch, or not have been polled yet.
              </Empty>
            </Panel>
          </Page>
        )
      }
    </Loaded>
  );
}

function Detail({ kind, row }: { kind: KindId; row: Row }): ReactElement {
  const view = viewOf(kind);
  const { switchId, switchName, name } = row;
  // Where a kind has no headline figures, its fields lead the page.
  const fields = view.fields?.(row) ?? <FieldSections row={row} shown={view.tables} />;
  const pastAlerts = useAlerts({ switchId, component: name, limit: 1 }).data;
  const figures = view.figures?.(row) ?? [];
  const isWell = row.health === "up";
  const added = (panels: typeof ADDED_PANELS): ReactElement[] =>
    // biome-ignore lint/suspicious/noArrayIndexKey: the list is fixed
    panels.map((Added, index) => <Added key={index} row={row} />);
  return (
    <Page
      title={`${switchName} ${name}`}
      parents={[
        { label: KINDS[kind].plural, link: listLink(kind) },
        { label: switchName, link: switchLink(switchId) },
      ]}
      marks={<HealthMark health={row.health} stale={row.stale} readAt={row.readAt} />}
      description={
        <>
          {row.label && <strong>{row.label} · </strong>}
          {view.summary?.(row) ?? KINDS[kind].label} · read <Age since={row.readAt} ago />
        </>
      }
      actions={
        <>
          {view.actions?.(row)}
          <LabelButton switchId={switchId} component={row.component} label={row.label} note={row.note} />
          <InspectButton switchId={switchId} name={row.component} />
        </>
      }
    >
      <Condition row={row} />
      <MaintenanceNotices switchId={switchId} />
      <OpenAlerts row={row} />
      {figures.length > 0 && <Figures facts={figures} />}
      {!isWell && added(ADDED_PANELS)}
      {!view.figures && fields}
      {view.panels?.(row)}
      {view.tables?.map((key) => (
        <TablePanel key={key} row={row} field={fieldOf(kind, key)} />
      ))}
      <Charts
        kind={kind}
        row={row}
        charts={typeof view.charts === "function" ? view.charts(row) : (view.charts ?? [])}
        foldFirst={view.foldsFlatCharts}
      />
      {(view.holdsUnder?.(row) ?? [name]).flatMap((under) =>
        view.holds?.map((held) => (
          <HeldReadings key={`${held} ${under}`} kind={held} switchId={switchId} under={under} />
        )),
      )}
      {isWell && added(ADDED_PANELS)}
      <RecentChanges switchId={switchId} kind={kind} name={name} limit={6} hideEmpty />
      {added(ADDED_FOLDS)}
      <Fold title="Alert history" note={pastAlerts && (pastAlerts.total || "none")}>
        <AlertTimeline switchId={switchId} component={name} />
      </Fold>
      {view.figures && <Fold title="All polled values">{fields}</Fold>}
    </Page>
  );
}

function InspectButton({ switchId, name }: { switchId: string; name: string }): ReactElement {
  return (
    <Button variant="default" renderRoot={(props) => <Link {...props} {...inspectorLink(switchId, name)} />}>
      Inspect
    </Button>
  );
}
