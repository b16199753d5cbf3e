import { Button } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatQuantity } from "../../../format/quantity.ts";
import { factOf } from "../../../readings/fields.tsx";
import { ComponentLink } from "../../../readings/links.tsx";
import { Needs } from "../../../session/Needs.tsx";
import { Facts } from "../../../ui/Facts.tsx";
import { Meter } from "../../../ui/Meter.tsx";
import { HealthMark } from "../../../ui/marks.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { type Segment, StackedBar } from "../../../ui/StackedBar.tsx";
import { Empty, Loading, Notice } from "../../../ui/states.tsx";
import { Term } from "../../../ui/Term.tsx";
import styles from "../detail.module.css";
import { disagreements } from "./far-end.ts";
import { useFarEnd } from "./use-far-end.ts";

type Trunk = Row<"trunk">;

const UTILIZATIONS = ["txUtilizationPercent", "rxUtilizationPercent"] as const;

export function TrunkEnds({ near }: { near: Trunk }): ReactElement {
  const far = useFarEnd(near);
  const problems = disagreements(near, typeof far === "string" ? undefined : far);
  return (
    <>
      {problems.length > 0 && (
        <Notice tone="troubled" title="The ends disagree.">
          {problems.join(" ")}
        </Notice>
      )}
      <Columns>
        <End title="This end" end={near} />
        {typeof far !== "string" ? (
          <End title="Far end" end={far} />
        ) : (
          <Panel title="Far end">
            {far === "loading" && <Loading />}
            {far === "unnamed" && <Empty title="Not known">This trunk has never named its far end.</Empty>}
            {far === "unmatched" && (
              <Empty title="Not matched">None of the trunks on {near.remoteNode} is clearly the other end.</Empty>
            )}
            {far === "unpolled" && (
              <Empty
                title={`${near.remoteNode} is not polled`}
                action={
                  <Needs least="admin">
                    <Button
                      variant="default"
                      renderRoot={(props) => (
                        <Link {...props} to="/switches/new" search={{ name: near.remoteNode ?? "" }} />
                      )}
                    >
                      Add it
                    </Button>
                  </Needs>
                }
              />
            )}
          </Panel>
        )}
      </Columns>
    </>
  );
}

function End({ title, end }: { title: string; end: Trunk }): ReactElement {
  const meter = (percent: number | null): ReactElement => (
    <div style={{ width: 170 }}>
      <Meter percent={percent} quiet={end.stale} />
    </div>
  );
  const carries = end.health !== "down";
  const held = carries && end.pors?.reservedBpsByPriority;
  const segment = (label: string, value: number | null): Segment => ({
    label,
    value: value ?? 0,
    text: formatQuantity(value, "bit/s"),
  });
  return (
    <Panel
      title={title}
      note={
        <ComponentLink
          switchId={end.switchId}
          kind="trunk"
          name={end.name}
        >{`${end.switchName} ${end.name}`}</ComponentLink>
      }
      actions={<HealthMark health={end.health} stale={end.stale} readAt={end.readAt} />}
    >
      <Facts
        facts={[
          ...(end.reasons.length > 0 ? [{ label: "Why", value: end.reasons.join(". ") }] : []),
          factOf(end, end.atmConnection ? "atmConnection" : "port"),
          ...(carries ? UTILIZATIONS.map((key) => factOf(end, key, { value: meter(end[key]) })) : []),
        ]}
      />
      {held && (
        <>
          <p className={styles.barTitle}>
            <Term help="Outbound bandwidth that PORS paths hold. Priority 0 is the highest, and can bump the others.">
              Reserved by holding priority
            </Term>
          </p>
          <StackedBar
            segments={[
              ...held.map((bps, priority) => ({
                ...segment(`Priority ${priority}`, bps),
                color: `color-mix(in srgb, var(--series-1) ${100 - priority * 17}%, var(--surface))`,
              })),
              segment("Free", end.pors?.unreservedBps ?? null),
            ]}
          />
        </>
      )}
    </Panel>
  );
}
