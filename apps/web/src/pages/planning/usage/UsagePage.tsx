import { circuitUsageSchema, DEFAULT_IDLE_RULE, type Usage, usageSchema } from "@trunkwatch/api/planning-usage";
import { MAX_IDLE_RATE, USE_VERDICTS } from "@trunkwatch/passport/planning";
import type { ReactElement } from "react";
import { useApi } from "../../../api/queries.ts";
import { formatCount, formatNumber, formatQuantity } from "../../../format/quantity.ts";
import { useSwitchFilter, useTagFilters } from "../../../readings/filters.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Figures } from "../../../ui/Facts.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty } from "../../../ui/states.tsx";
import { Answer } from "../Answer.tsx";
import { TOPIC } from "../answers.ts";
import { optionsOf, UrlNumber } from "../fields.tsx";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { Scope } from "../Scope.tsx";
import { Verdict } from "../Verdict.tsx";
import { USAGE_COLUMNS, VERDICT_NAMES } from "./columns.tsx";

const PATH = "/planning/usage";

const HELP = {
  idle: "Watched for long enough, and never above the idle rate.",
  undecided: "No recent traffic, but not yet watched for long enough.",
  unmeasured: "Its traffic has not been counted yet, or the switch does not count it.",
  inUse: "Above the idle rate within that many days.",
};

function Summary({ usage: { summary, basis }, idleDays }: { usage: Usage; idleDays: number }): ReactElement {
  const { idle, undecided, unmeasured } = summary;
  const days = `${formatNumber(idleDays)} ${idleDays === 1 ? "day" : "days"}`;
  const booked = `${formatCount(idle.circuits, "idle circuit keeps", "idle circuits keep")} ${formatQuantity(idle.bookedBps, "bit/s")} booked`;
  const counted = idle.circuits > 0 ? formatCount(idle.circuits, "circuit has", "circuits have") : "No circuit has";
  const title = idle.bookedBps > 0 ? booked : `${counted} been seen idle for ${days}`;
  const quietTone = undecided.circuits + unmeasured.circuits > 0 ? "unknown" : "up";
  return (
    <>
      <Verdict tone={idle.circuits > 0 ? "warning" : quietTone} title={title} basis={basis}>
        A circuit and its booking count once at each interface that it crosses. Silence does not prove that nobody wants
        it: a standby circuit is idle too.
      </Verdict>
      <Figures
        facts={USE_VERDICTS.map((verdict) => ({
          label: VERDICT_NAMES[verdict],
          help: HELP[verdict],
          value: formatNumber(summary[verdict].circuits),
          note: summary[verdict].bookedBps > 0 && `${formatQuantity(summary[verdict].bookedBps, "bit/s")} booked`,
        }))}
      />
    </>
  );
}

export function UsagePage(): ReactElement {
  const [{ idleCellsPerSecond, idleDlciBps, idleDays, under, switchId, tag, q }] = useUrlState();
  const params = { idleCellsPerSecond, idleDlciBps, idleDays, under };
  const query = useApi(TOPIC, PATH, usageSchema, {
    params: { ...params, switchId, tag, q, limit: 0 },
    keepPrevious: true,
  });
  const filters = [
    useSwitchFilter(),
    ...useTagFilters(),
    { name: "verdict", label: "Use", options: optionsOf(VERDICT_NAMES) },
  ];
  const field = (name: keyof typeof DEFAULT_IDLE_RULE): { name: string; fallback: string } => ({
    name,
    fallback: String(DEFAULT_IDLE_RULE[name]),
  });
  return (
    <PlanningPage description="Circuits by when they last carried traffic, and the bandwidth that idle ones keep booked.">
      <div className={styles.split}>
        <Panel title="What counts as idle">
          <div className={styles.form}>
            <UrlNumber {...field("idleCellsPerSecond")} label="ATM, up to" unit="cells/s" max={MAX_IDLE_RATE.atm} />
            <UrlNumber {...field("idleDlciBps")} label="DLCI, up to" unit="bit/s" max={MAX_IDLE_RATE.dlci} />
            <UrlNumber {...field("idleDays")} label="For at least" unit="days" max={3650} />
            <p className={`${styles.wide} ${styles.basis}`}>
              An ATM circuit that nobody uses still carries OAM cells. Alarm and continuity cells each come once a
              second.
            </p>
          </div>
        </Panel>
        <Answer query={query}>
          {(usage) => <Summary usage={usage} idleDays={Number(idleDays ?? DEFAULT_IDLE_RULE.idleDays)} />}
        </Answer>
      </div>
      <Panel flush>
        <ServerTable
          label="Circuit usage"
          topic={TOPIC}
          path={PATH}
          schema={circuitUsageSchema}
          params={params}
          columns={USAGE_COLUMNS}
          filters={filters}
          controls={<Scope name="under" />}
          rowKey={({ switchId: id, name }) => `${id} ${name}`}
          isStale={({ stale }) => stale}
          empty={<Empty title="No circuits">None has been read yet.</Empty>}
          serverCsv
        />
      </Panel>
    </PlanningPage>
  );
}
