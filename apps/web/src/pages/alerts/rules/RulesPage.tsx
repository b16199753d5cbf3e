import { Button, Switch } from "@mantine/core";
import { Link, useNavigate } from "@tanstack/react-router";
import { METRICS_BY_ID, type Rule } from "@trunkwatch/api/alert-rules";
import { scopeLevel } from "@trunkwatch/api/alert-scope";
import { conditionText, subjectOfMetric, valueText } from "@trunkwatch/api/alert-text";
import { durationText } from "@trunkwatch/api/duration";
import { type ReactElement, useState } from "react";
import { alertsLink, newRuleLink, ruleLink } from "../../../alerts/links.ts";
import { useRules } from "../../../alerts/queries.ts";
import { apiUrl, request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { formatCount, formatNumber } from "../../../format/quantity.ts";
import { useDirectory } from "../../../readings/directory.ts";
import { Needs } from "../../../session/Needs.tsx";
import { useCan } from "../../../session/session.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { DeleteDialog } from "../../../ui/DeleteDialog.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { AlertsFrame, LinkButton, RowMenu, SEVERITY_OPTIONS } from "../parts.tsx";
import { scopeText } from "../scope-choice.ts";
import { ImportButton } from "./ImportButton.tsx";

function sentenceOf(rule: Rule): string {
  const metric = METRICS_BY_ID.get(rule.metric);
  const lasting = rule.forSeconds > 0 ? ` for ${durationText(rule.forSeconds)}` : "";
  const clear = rule.clearThreshold === null ? "" : `, clears at ${valueText(rule.clearThreshold, metric?.unit)}`;
  return `${metric ? `${subjectOfMetric(metric).label} · ` : ""}${conditionText(rule)}${lasting}${clear}`;
}

function RuleTable({ rules }: { rules: readonly Rule[] }): ReactElement {
  const navigate = useNavigate();
  const directory = useDirectory();
  const canEdit = useCan("operator");
  const [doomed, setDoomed] = useState<Rule>();
  const toggle = useAction({
    run: ({ id, enabled }: Rule) => request(`/alert-rules/${id}`, { method: "PATCH", body: { enabled: !enabled } }),
    topics: ["alert-rules", "alerts"],
  });
  function reach({ scope, overrides }: Rule): string {
    const wider = rules.find(({ id }) => id === overrides);
    return scopeText(scope, directory) + (wider ? `, overriding ${wider.name}` : "");
  }
  const columns: Column<Rule>[] = [
    {
      key: "enabled",
      label: "On",
      width: 1,
      value: ({ enabled }) => enabled,
      render: (rule) => (
        <Switch
          size="xs"
          aria-label={`Enable ${rule.name}`}
          checked={rule.enabled}
          disabled={!canEdit}
          onChange={() => toggle.mutate(rule)}
        />
      ),
    },
    {
      key: "name",
      label: "Rule",
      wrap: true,
      value: ({ name }) => name,
      render: (rule) => (
        <>
          <Link {...ruleLink(rule.id)} data-main>
            {rule.name}
          </Link>
          <div className={`${styles.narrowOnly} ${styles.aside}`}>{sentenceOf(rule)}</div>
        </>
      ),
    },
    {
      key: "severity",
      label: "Severity",
      secondary: true,
      sortable: false,
      value: ({ severity }) => severity,
      render: ({ severity }) => <Mark tone={severity} />,
    },
    { key: "condition", label: "Fires when", wrap: true, secondary: true, value: sentenceOf },
    { key: "scope", label: "Applies to", wrap: true, secondary: true, value: reach },
    {
      key: "firing",
      label: "Firing",
      numeric: true,
      value: ({ firing }) => firing,
      render: ({ id, firing }) =>
        firing > 0 ? (
          <Link {...alertsLink("/history", { ruleId: id })}>{formatNumber(firing)}</Link>
        ) : (
          <span className="muted">0</span>
        ),
    },
    {
      key: "actions",
      label: "More",
      width: 1,
      render: (rule) => (
        <RowMenu
          name={rule.name}
          least="operator"
          items={{
            Edit: () => void navigate(ruleLink(rule.id)),
            Copy: () => void navigate(newRuleLink({ copy: rule.id })),
            "Override for a switch or component":
              scopeLevel(rule.scope) !== "components" && (() => void navigate(newRuleLink({ override: rule.id }))),
            Delete: () => setDoomed(rule),
          }}
        />
      ),
    },
  ];
  return (
    <>
      <LocalTable
        label="Rules"
        rows={rules}
        columns={columns}
        filters={[{ name: "severity", label: "Severity", options: SEVERITY_OPTIONS }]}
        rowKey={({ id }) => id}
        isStale={({ enabled }) => !enabled}
        empty={<Empty title="No rules">Without one, only the switches' own alarms raise alerts.</Empty>}
      />
      {doomed && (
        <DeleteDialog
          name={doomed.name}
          path={`/alert-rules/${doomed.id}`}
          topics={["alert-rules", "alerts"]}
          onClose={() => setDoomed(undefined)}
        >
          {doomed.firing > 0 && `This resolves ${formatCount(doomed.firing, "firing alert")}. `}Its past alerts stay in
          the history.
        </DeleteDialog>
      )}
    </>
  );
}

export function RulesPage(): ReactElement {
  const actions = (
    <>
      <Button variant="default" component="a" href={apiUrl("/alert-rules/export")} download>
        Export
      </Button>
      <ImportButton />
      <Needs least="operator">
        <LinkButton link={newRuleLink()}>New rule</LinkButton>
      </Needs>
    </>
  );
  return (
    <AlertsFrame actions={actions}>
      <Panel flush>
        <Loaded query={useRules({}, "alerts")}>{({ items }) => <RuleTable rules={items} />}</Loaded>
      </Panel>
    </AlertsFrame>
  );
}
