import { Checkbox, PasswordInput, Select, TagsInput, Textarea, TextInput } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { SYSLOG_FACILITIES } from "@trunkwatch/api/channels";
import type { ReactElement, ReactNode } from "react";
import { NumberField } from "../../../ui/NumberField.tsx";
import styles from "../alerts.module.css";
import { type StoredDestination, standardPort } from "./destination-values.ts";
import type { ChannelValues } from "./form-values.ts";

const URL_HINTS: Partial<Record<string, string>> = {
  json: "Gets a JSON document by POST.",
  slack: "An incoming webhook of Slack, Mattermost or Rocket.Chat.",
  alertmanager: "Its address, such as http://alertmanager:9093.",
};
const SECURITIES = [
  { value: "starttls", label: "STARTTLS" },
  { value: "tls", label: "TLS" },
  { value: "none", label: "None" },
];
const PROTOCOLS = ["udp", "tcp", "tls"].map((value) => ({ value, label: value.toUpperCase() }));
const KEPT = "Stored. Type to replace it";

interface Props {
  form: UseFormReturnType<ChannelValues>;
  stored: StoredDestination | undefined;
}

function WebhookFields({ form, stored }: Props): ReactElement {
  const webhook = stored?.type === "webhook" ? stored : undefined;
  return (
    <>
      <TextInput
        label="URL"
        type="url"
        autoComplete="off"
        placeholder={webhook ? `${webhook.origin}/… Type to replace it` : "https://"}
        description={`${URL_HINTS[form.values.kind]} It is stored encrypted and not shown again.`}
        {...form.getInputProps("destination.url")}
      />
      <PasswordInput
        label="Authorization header"
        autoComplete="new-password"
        placeholder={webhook?.hasAuthorization ? KEPT : "Optional, such as Bearer …"}
        {...form.getInputProps("destination.authorization")}
      />
      {webhook?.hasAuthorization && (
        <Checkbox
          size="xs"
          label="Remove the stored header"
          {...form.getInputProps("destination.dropAuthorization", { type: "checkbox" })}
        />
      )}
    </>
  );
}

function AddressRow({
  form,
  label,
  children,
}: Pick<Props, "form"> & { label: string; children: ReactNode }): ReactElement {
  const port = String(standardPort(form.values.kind, form.values.destination));
  return (
    <div className={styles.fields}>
      <TextInput label={label} {...form.getInputProps("destination.host")} />
      <NumberField label="Port" whole placeholder={port} {...form.getInputProps("destination.port")} />
      {children}
    </div>
  );
}

function MailFields({ form, stored }: Props): ReactElement {
  return (
    <>
      <TagsInput
        label="To"
        placeholder="Addresses, separated by commas"
        splitChars={[",", ";", " "]}
        {...form.getInputProps("destination.to")}
      />
      <TextInput
        label="From"
        type="email"
        placeholder="trunkwatch@example.net"
        {...form.getInputProps("destination.from")}
      />
      <AddressRow form={form} label="Mail server">
        <Select
          label="Security"
          allowDeselect={false}
          data={SECURITIES}
          {...form.getInputProps("destination.security")}
        />
      </AddressRow>
      <div className={styles.fields}>
        <TextInput label="User" placeholder="Optional" autoComplete="off" {...form.getInputProps("destination.user")} />
        <PasswordInput
          label="Password"
          autoComplete="new-password"
          placeholder={stored?.type === "email" && stored.hasPassword ? KEPT : undefined}
          {...form.getInputProps("destination.password")}
        />
        <TextInput label="EHLO name" placeholder="This server's name" {...form.getInputProps("destination.ehloName")} />
      </div>
    </>
  );
}

function SyslogFields({ form, stored }: Props): ReactElement {
  const pemFields = [
    ["caCertificate", "CA certificate (PEM)", "Only for a private CA"],
    ["clientCertificate", "Client certificate (PEM)", "Only if the server asks for one"],
    ["clientKey", "Client key (PEM)", stored?.type === "syslog" && stored.hasClientKey ? KEPT : "Stored encrypted"],
  ];
  return (
    <>
      <AddressRow form={form} label="Syslog server">
        <Select
          label="Transport"
          allowDeselect={false}
          data={PROTOCOLS}
          {...form.getInputProps("destination.protocol")}
        />
      </AddressRow>
      <Select
        label="Facility"
        description="Each alarm is one RFC 5424 message, SET and later CLEAR under the same id."
        allowDeselect={false}
        data={Object.keys(SYSLOG_FACILITIES)}
        {...form.getInputProps("destination.facility")}
      />
      {form.values.destination.protocol === "tls" && (
        <div className={styles.fields}>
          {pemFields.map(([field, label, placeholder]) => (
            <Textarea
              key={field}
              label={label}
              placeholder={placeholder}
              rows={3}
              spellCheck={false}
              autoComplete="off"
              {...form.getInputProps(`destination.${field}`)}
            />
          ))}
        </div>
      )}
    </>
  );
}

function TrapFields({ form, stored }: Props): ReactElement {
  return (
    <>
      <AddressRow form={form} label="Alarm manager">
        <PasswordInput
          label="Community"
          autoComplete="new-password"
          placeholder={stored?.type === "snmpTrap" ? KEPT : undefined}
          {...form.getInputProps("destination.community")}
        />
      </AddressRow>
      <Checkbox
        size="xs"
        label="Send informs"
        description="An inform is repeated until it is acknowledged; a trap can be lost unnoticed. Both are SNMPv2c, as defined in TRUNKWATCH-MIB.txt in the docs."
        {...form.getInputProps("destination.inform", { type: "checkbox" })}
      />
    </>
  );
}

export function DestinationFields(props: Props): ReactElement {
  const { kind } = props.form.values;
  if (kind === "email") return <MailFields {...props} />;
  if (kind === "syslog") return <SyslogFields {...props} />;
  return kind === "snmpTrap" ? <TrapFields {...props} /> : <WebhookFields {...props} />;
}
