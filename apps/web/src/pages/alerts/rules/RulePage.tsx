import { Button, Group } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useNavigate, useParams } from "@tanstack/react-router";
import type { Rule } from "@trunkwatch/api/alert-rules";
import type { ReactElement } from "react";
import { alertsLink } from "../../../alerts/links.ts";
import { useRules } from "../../../alerts/queries.ts";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Needs } from "../../../session/Needs.tsx";
import { useCan } from "../../../session/session.ts";
import { Tag } from "../../../ui/marks.tsx";
import { Page } from "../../../ui/Page.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { LinkButton } from "../parts.tsx";
import { initialValues, type RuleValues, ruleErrors, toBody } from "./form-values.ts";
import { PreviewPanel } from "./PreviewPanel.tsx";
import { RuleFields } from "./RuleFields.tsx";

const PARENTS = [
  { label: "Alerts", link: alertsLink() },
  { label: "Rules", link: alertsLink("/rules") },
];

function Editor({ rules, stored }: { rules: readonly Rule[]; stored: Rule | undefined }): ReactElement {
  const navigate = useNavigate();
  const [url] = useUrlState();
  const form = useForm<RuleValues>({ initialValues: initialValues(rules, stored, url), validate: ruleErrors });
  const save = useAction({
    run: (values: RuleValues) =>
      request(stored ? `/alert-rules/${stored.id}` : "/alert-rules", {
        method: stored ? "PATCH" : "POST",
        body: toBody(values),
      }),
    topics: ["alert-rules", "alerts"],
    done:
      stored?.enabled === false
        ? "Saved. The rule is still disabled."
        : "Saved. The rule applies from each switch's next poll.",
    onSuccess: () => void navigate(alertsLink("/rules")),
    form,
  });
  const isSound = Object.keys(ruleErrors({ ...form.values, runbookUrl: "" })).length === 0;
  return (
    <div className={styles.editor}>
      <form onSubmit={form.onSubmit((values) => save.mutate(values))} noValidate>
        <Panel>
          <RuleFields form={form} others={rules.filter(({ id }) => id !== stored?.id)} />
          <Group gap="xs" mt="lg">
            <Needs least="operator">
              <Button type="submit" loading={save.isPending}>
                Save rule
              </Button>
            </Needs>
            <LinkButton variant="default" link={alertsLink("/rules")}>
              Cancel
            </LinkButton>
          </Group>
        </Panel>
      </form>
      {useCan("operator") && <PreviewPanel draft={isSound ? toBody(form.values) : undefined} ruleId={stored?.id} />}
    </div>
  );
}

export function RulePage(): ReactElement {
  const { ruleId } = useParams({ strict: false });
  return (
    <Loaded query={useRules()}>
      {({ items }) => {
        const stored = items.find(({ id }) => id === ruleId);
        return (
          <Page
            title={stored?.name ?? (ruleId ? "No such rule" : "New rule")}
            parents={PARENTS}
            marks={stored?.enabled === false && <Tag>disabled</Tag>}
          >
            {ruleId && !stored ? (
              <Empty title="This rule has been deleted" />
            ) : (
              <Editor key={ruleId} rules={items} stored={stored} />
            )}
          </Page>
        );
      }}
    </Loaded>
  );
}
