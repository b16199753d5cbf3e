import { listOf, type PollResult, pollResultSchema, type Switch } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { HistoryChart } from "../../chart/HistoryChart.tsx";
import { RangePicker } from "../../chart/RangePicker.tsx";
import { formatNumber, formatQuantity } from "../../format/quantity.ts";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import { Age, Moment } from "../../ui/Age.tsx";
import { Figures } from "../../ui/Facts.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Columns, Panel } from "../../ui/Panel.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { switchPath } from "./parts.tsx";

const OUTCOMES = {
  ok: <Mark tone="up">Complete</Mark>,
  partial: <Mark tone="troubled">Incomplete</Mark>,
  unreachable: <Mark tone="down">No answer</Mark>,
};

function outcomeOf({ status, problems }: PollResult): ReactElement {
  return problems.some(({ code }) => code === "otherNode") ? <Mark tone="down">Other node</Mark> : OUTCOMES[status];
}

const COLUMNS: Column<PollResult>[] = [
  { key: "at", label: "Time", value: ({ at }) => at, render: ({ at }) => <Moment at={at} /> },
  { key: "status", label: "Outcome", value: ({ status }) => status, render: outcomeOf },
  {
    key: "tiers",
    label: "Tiers",
    secondary: true,
    help: "The state tier is read at every poll. The bulk tier, with the circuits, is read less often.",
    value: ({ tiers }) => tiers.join(", "),
  },
  { key: "durationMs", label: "Duration", unit: "ms", numeric: true, value: (poll) => Math.round(poll.durationMs) },
  {
    key: "lateMs",
    label: "Start delay",
    unit: "ms",
    numeric: true,
    secondary: true,
    value: (poll) => Math.round(poll.lateMs),
  },
  { key: "requests", label: "Requests", numeric: true, secondary: true, value: (poll) => poll.requests },
  { key: "timeouts", label: "Timeouts", numeric: true, secondary: true, value: (poll) => poll.timeouts },
  { key: "values", label: "Values", numeric: true, secondary: true, value: (poll) => poll.values },
  {
    key: "problems",
    label: "Problems",
    wrap: true,
    value: ({ problems }) => problems.map(({ message }) => message).join(" "),
  },
];

export function PollingTab({ node }: { node: Switch }): ReactElement {
  const { id: switchId, lastPoll } = node;
  const polls = useApi("switches", `${switchPath(switchId)}/polls`, listOf(pollResultSchema), { switchId });
  const requests = [
    { id: "switch.pollRequests", label: "Requests" },
    { id: "switch.pollTimeouts", label: "Timeouts" },
  ];
  return (
    <>
      {lastPoll && <LastPoll node={node} poll={lastPoll} />}
      <RangePicker />
      <Columns>
        <HistoryChart
          title="Poll duration"
          unit="ms"
          switchId={switchId}
          name="Node"
          metrics={[{ id: "switch.pollDurationMs", label: "Duration" }]}
        />
        <HistoryChart title="Requests per poll" switchId={switchId} name="Node" metrics={requests} />
      </Columns>
      <Panel title="Recent polls" flush>
        <Loaded query={polls}>
          {({ items }) => (
            <LocalTable
              label="Polls"
              rows={items}
              columns={COLUMNS}
              rowKey={({ at }, index) => `${at} ${index}`}
              pageSize={20}
            />
          )}
        </Loaded>
      </Panel>
    </>
  );
}

function LastPoll({ node, poll }: { node: Switch; poll: PollResult }): ReactElement {
  return (
    <>
      <Figures
        facts={[
          { label: "Last poll", value: outcomeOf(poll), note: <Age since={poll.at} ago /> },
          { label: "Duration", value: formatQuantity(poll.durationMs, "ms"), note: `every ${node.pollSeconds} s` },
          { label: "Requests", value: formatNumber(poll.requests), note: `for ${formatNumber(poll.values)} values` },
          {
            label: "Timeouts",
            value: formatNumber(poll.timeouts),
            note: `after ${formatQuantity(node.timeoutMs, "ms")} each`,
          },
          {
            label: "Batch size",
            help: "The most values that one reply carried. Trunkwatch learns how much this switch accepts.",
            value: formatNumber(poll.batchSize),
            note: poll.messageBytes !== null && `in up to ${formatNumber(poll.messageBytes)} bytes`,
          },
          {
            label: "SNMP",
            value: poll.version && `v${poll.version}`,
            note: node.version === "auto" && "auto-detected",
          },
        ]}
      />
      {poll.problems.length > 0 && (
        <Notice tone={poll.status === "ok" ? "unknown" : "troubled"} title="The last poll reported:">
          <ul>
            {poll.problems.map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
