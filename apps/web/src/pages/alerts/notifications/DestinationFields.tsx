import { Checkbox, NumberInput, PasswordInput, Select, TagsInput, TextInput } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import type { Channel } from "@trunkwatch/api/channels";
import type { ReactElement } from "react";
import styles from "../alerts.module.css";
import type { ChannelValues } from "./form-values.ts";

const URL_HINTS = {
  json: "Gets a JSON document by POST.",
  slack: "An incoming webhook of Slack, Mattermost or Rocket.Chat.",
  alertmanager: "Its address, such as http://alertmanager:9093.",
};
const SECURITIES = [
  { value: "starttls", label: "STARTTLS" },
  { value: "tls", label: "TLS" },
  { value: "none", label: "None" },
];
const KEPT = "Stored. Type to replace it";

interface Props {
  form: UseFormReturnType<ChannelValues>;
  stored: Channel["destination"] | undefined;
}

export function DestinationFields({ form, stored }: Props): ReactElement {
  const { kind } = form.values;
  const field = (name: keyof ChannelValues["destination"]): ReturnType<typeof form.getInputProps> =>
    form.getInputProps(`destination.${name}`);
  if (kind !== "email") {
    const webhook = stored?.type === "webhook" ? stored : undefined;
    return (
      <>
        <TextInput
          label="URL"
          type="url"
          autoComplete="off"
          placeholder={webhook ? `${webhook.origin}/… Type to replace it` : "https://"}
          description={`${URL_HINTS[kind]} It is stored encrypted and not shown again.`}
          {...field("url")}
        />
        <PasswordInput
          label="Authorization header"
          autoComplete="new-password"
          placeholder={webhook?.hasAuthorization ? KEPT : "Optional, such as Bearer …"}
          {...field("authorization")}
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
  return (
    <>
      <TagsInput
        label="To"
        placeholder="Addresses, separated by commas"
        splitChars={[",", ";", " "]}
        {...field("to")}
      />
      <TextInput label="From" type="email" placeholder="trunkwatch@example.net" {...field("from")} />
      <div className={styles.fields}>
        <TextInput label="Mail server" {...field("host")} />
        <NumberInput label="Port" allowDecimal={false} hideControls {...field("port")} />
        <Select label="Security" allowDeselect={false} data={SECURITIES} {...field("security")} />
      </div>
      <div className={styles.fields}>
        <TextInput label="User" placeholder="Optional" autoComplete="off" {...field("user")} />
        <PasswordInput
          label="Password"
          autoComplete="new-password"
          placeholder={stored?.type === "email" && stored.hasPassword ? KEPT : undefined}
          {...field("password")}
        />
      </div>
    </>
  );
}
