import { Button, Group, PasswordInput, Stack, Textarea, TextInput } from "@mantine/core";
import { type UseFormReturnType, useForm } from "@mantine/form";
import { DEMO_DISCOVERY_RANGE, DEMO_DOMAIN } from "@trunkwatch/api/demo";
import {
  type DiscoverySummary,
  discoverySummarySchema,
  MAX_DISCOVERY_ADDRESSES,
  MAX_DISCOVERY_COMMUNITIES,
  NODE_PLACEHOLDER,
} from "@trunkwatch/api/discovery";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { UnpolledDemoNode } from "../../demo/controls.tsx";
import { formatNumber } from "../../format/quantity.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "../switches/switches.module.css";
import { type FormValues, fieldErrors, initialValues, toBody } from "./form-values.ts";
import { Neighbours } from "./Neighbours.tsx";

interface DiscoveryFormProps {
  latest: DiscoverySummary | undefined;
  onStarted: (discovery: DiscoverySummary) => void;
}

export function DiscoveryForm({ latest, onStarted }: DiscoveryFormProps): ReactElement {
  const form = useForm<FormValues>({ initialValues: initialValues(latest), validate: fieldErrors });
  const input = form.getInputProps;
  const start = useAction({
    run: (values: FormValues) =>
      request("/discoveries", { method: "POST", body: toBody(values), schema: discoverySummarySchema }),
    onSuccess: onStarted,
    form,
  });
  const hasTuningError = ["port", "timeoutMs", "retries", "probesPerSecond"].some((name) => form.errors[name]);
  return (
    <form className={styles.form} onSubmit={form.onSubmit((values) => start.mutate(values))} noValidate>
      <Panel>
        <Stack gap="sm">
          <Textarea
            label="Addresses"
            description={`Subnets, ranges, addresses or host names: up to ${formatNumber(MAX_DISCOVERY_ADDRESSES)} addresses in all.`}
            placeholder="192.0.2.0/24, 198.51.100.10-40"
            rows={2}
            resize="vertical"
            spellCheck={false}
            {...input("addresses")}
          />
          <TextInput
            label="Name pattern"
            description={`Optional. Looks up each neighbour that is not polled, with its node name for ${NODE_PLACEHOLDER}.`}
            placeholder={`${NODE_PLACEHOLDER}.mgmt.example.net`}
            autoComplete="off"
            spellCheck={false}
            {...input("namePattern")}
          />
          <Communities form={form} />
          <details className={styles.more} open={hasTuningError || undefined}>
            <summary>Port, timeout and rate</summary>
            <div className={styles.row} style={{ marginTop: 12 }}>
              <NumberField label="Port" whole {...input("port")} />
              <NumberField label="Timeout" unit="ms" whole {...input("timeoutMs")} />
              <NumberField label="Retries" whole {...input("retries")} />
              <NumberField label="Probes per second" whole {...input("probesPerSecond")} />
            </div>
          </details>
          <Group gap="xs">
            <Button type="submit" loading={start.isPending}>
              Start discovery
            </Button>
          </Group>
        </Stack>
      </Panel>
      <Stack gap="sm">
        <Neighbours />
        <UnpolledDemoNode
          onUse={({ port, community }) =>
            form.setValues({
              addresses: DEMO_DISCOVERY_RANGE,
              namePattern: `${NODE_PLACEHOLDER}.${DEMO_DOMAIN}`,
              port,
              communities: [community],
            })
          }
        />
      </Stack>
    </form>
  );
}

/** A field for each, since a community may hold commas and spaces. */
function Communities({ form }: { form: UseFormReturnType<FormValues> }): ReactElement {
  const { communities } = form.values;
  return (
    <div>
      <div className={styles.row}>
        {communities.map((community, at) => (
          <PasswordInput
            // biome-ignore lint/suspicious/noArrayIndexKey: fields are only ever appended
            key={at}
            label={at === 0 ? "Read community" : `Community ${at + 1}`}
            autoComplete="new-password"
            autoFocus={at > 0}
            value={community}
            error={at === 0 && form.errors.communities}
            onChange={({ currentTarget }) =>
              form.setFieldValue("communities", communities.with(at, currentTarget.value))
            }
          />
        ))}
      </div>
      {communities.length < MAX_DISCOVERY_COMMUNITIES && (
        <Button variant="subtle" size="compact-xs" mt={6} onClick={() => form.insertListItem("communities", "")}>
          Try another community too
        </Button>
      )}
    </div>
  );
}
