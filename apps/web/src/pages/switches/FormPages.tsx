import { Button, Group, Stack } from "@mantine/core";
import { useForm } from "@mantine/form";
import { Link, useNavigate, useParams } from "@tanstack/react-router";
import { type ProbeResult, probeResultSchema, type Switch, switchSchema } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { UnpolledDemoNode } from "../../demo/controls.tsx";
import { switchLink } from "../../readings/links.tsx";
import { useUrlState } from "../../routing/url-state.ts";
import { PageNeeds } from "../../session/Needs.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded } from "../../ui/states.tsx";
import { type FormValues, fieldErrors, initialValues, toBody } from "./form-values.ts";
import { ProbeReport } from "./ProbeReport.tsx";
import { SWITCH_TOPICS, SWITCHES_PAGE, switchPath, useSwitch } from "./parts.tsx";
import { SwitchFields } from "./SwitchFields.tsx";
import styles from "./switches.module.css";

export function AddSwitchPage(): ReactElement {
  return (
    <PageNeeds least="admin">
      <Page
        title="Add a switch"
        parents={[SWITCHES_PAGE]}
        actions={
          <Button component={Link} to="/switches/discover" variant="default">
            Discover its address
          </Button>
        }
      >
        <SwitchForm />
      </Page>
    </PageNeeds>
  );
}

export function EditSwitchPage(): ReactElement {
  const { switchId = "" } = useParams({ strict: false });
  return (
    <PageNeeds least="admin">
      <Loaded query={useSwitch(switchId)}>
        {(stored) => (
          <Page
            title={`Edit ${stored.name}`}
            parents={[SWITCHES_PAGE, { label: stored.name, link: switchLink(switchId) }]}
          >
            <SwitchForm key={stored.id} stored={stored} />
          </Page>
        )}
      </Loaded>
    </PageNeeds>
  );
}

function connectionOf({ name, tags, pollSeconds, ...connection }: FormValues): string {
  return JSON.stringify(connection);
}

const isFitToAdd = ({ status, duplicateOf }: ProbeResult): boolean => status === "passport" && !duplicateOf;

function SwitchForm({ stored }: { stored?: Switch }): ReactElement {
  const navigate = useNavigate();
  const [url] = useUrlState();
  const form = useForm<FormValues>({
    initialValues: initialValues(stored, url.name),
    validate: (values) => fieldErrors(values, stored),
  });
  const path = stored ? switchPath(stored.id) : "/switches";
  const test = useAction({
    run: (values: FormValues) =>
      request(`${path}/test`, { method: "POST", body: toBody(values, stored), schema: probeResultSchema }),
    form,
  });
  const save = useAction({
    run: (values: FormValues) =>
      request(path, { method: stored ? "PATCH" : "POST", body: toBody(values, stored), schema: switchSchema }),
    topics: SWITCH_TOPICS,
    onSuccess: ({ id }) => void navigate(switchLink(id)),
    form,
  });
  // A result says nothing about settings that have been changed since.
  const result = test.variables && connectionOf(test.variables) === connectionOf(form.values) ? test.data : undefined;

  function submit(values: FormValues): void {
    if (stored || result) save.mutate(values);
    else test.mutate(values, { onSuccess: (found) => isFitToAdd(found) && save.mutate(values) });
  }

  return (
    <form className={styles.form} onSubmit={form.onSubmit(submit)} noValidate>
      <Panel>
        <SwitchFields form={form} stored={stored} />
        <Group gap="xs" mt="lg">
          <Button type="submit" loading={save.isPending} disabled={test.isPending}>
            {stored ? "Save" : result && !isFitToAdd(result) ? "Add anyway" : "Add switch"}
          </Button>
          <Button
            variant="default"
            loading={test.isPending}
            onClick={() => form.onSubmit((values) => test.mutate(values))()}
          >
            Test connection
          </Button>
          <Button
            variant="default"
            ml="auto"
            renderRoot={(props) => (
              <Link
                {...props}
                {...(stored ? switchLink(stored.id) : SWITCHES_PAGE.link)}
                activeOptions={{ exact: true }}
              />
            )}
          >
            Cancel
          </Button>
        </Group>
      </Panel>
      <Stack gap="sm">
        <ProbeReport result={result} pending={test.isPending} />
        {!stored && (
          <UnpolledDemoNode onUse={({ host, port, community }) => form.setValues({ host, port, community })} />
        )}
      </Stack>
    </form>
  );
}
