import { Checkbox, NativeSelect, PasswordInput, Stack, TagsInput, TextInput } from "@mantine/core";
import type { UseFormReturnType } from "@mantine/form";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS, type Switch } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { useTags } from "../../readings/directory.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { type FormValues, needsCredentials } from "./form-values.ts";
import styles from "./switches.module.css";

interface FieldsProps {
  form: UseFormReturnType<FormValues>;
  stored: Switch | undefined;
}

const VERSIONS = [
  { value: "auto", label: "Try v2c, then v1" },
  { value: "1", label: "v1" },
  { value: "2c", label: "v2c" },
  { value: "3", label: "v3" },
];
// A browser must not offer the operator's own password here.
const SECRET = { autoComplete: "new-password" };

function protocols(names: readonly string[]): { value: string; label: string }[] {
  return [{ value: "", label: "None" }, ...names.map((value) => ({ value, label: value.toUpperCase() }))];
}

export function SwitchFields({ form, stored }: FieldsProps): ReactElement {
  const input = form.getInputProps;
  const hasTuningError = ["timeoutMs", "retries", "trapCommunity"].some((name) => form.errors[name]);
  return (
    <Stack gap="sm">
      <div className={styles.row}>
        <TextInput
          label="Host"
          placeholder="IP address or name"
          autoFocus={!stored}
          autoComplete="off"
          spellCheck={false}
          {...input("host")}
        />
        <NumberField label="Port" whole {...input("port")} />
        <NativeSelect label="SNMP version" data={VERSIONS} {...input("version")} />
      </div>
      <Credentials form={form} stored={stored} />
      <div className={styles.row}>
        <TextInput label="Name" placeholder="The node's own name" autoComplete="off" {...input("name")} />
        <NumberField label="Poll interval" unit="s" whole {...input("pollSeconds")} />
      </div>
      <TagsInput
        label="Tags"
        description="Such as a region. Lists, the map and alert rules can be narrowed by tag."
        data={useTags()}
        {...input("tags")}
      />
      <details className={styles.more} open={hasTuningError || undefined}>
        <summary>Timeouts and traps</summary>
        <Stack gap="sm" mt="sm">
          <div className={styles.row}>
            <NumberField label="Timeout" unit="ms" whole {...input("timeoutMs")} />
            <NumberField label="Retries" whole {...input("retries")} />
          </div>
          <PasswordInput
            label="Trap community"
            placeholder={stored?.hasTrapCommunity ? "Unchanged" : "The same as for polling"}
            disabled={form.values.clearTrapCommunity}
            {...SECRET}
            {...input("trapCommunity")}
          />
          {stored?.hasTrapCommunity && (
            <Checkbox
              label="Go back to the polling community for traps"
              {...input("clearTrapCommunity", { type: "checkbox" })}
            />
          )}
          <Checkbox
            label="Accept replies from another address"
            description="For a switch that answers from a different interface than the one polled."
            {...input("acceptOtherReplyAddress", { type: "checkbox" })}
          />
        </Stack>
      </details>
    </Stack>
  );
}

function Credentials({ form, stored }: FieldsProps): ReactElement {
  const input = form.getInputProps;
  const again = needsCredentials(form.values, stored);
  const description = !stored
    ? "Stored encrypted, and never shown again."
    : again
      ? "After this change the credentials must be entered again."
      : "Leave empty to keep what is stored.";
  if (form.values.version !== "3") {
    return (
      <PasswordInput
        label="Read community"
        placeholder={again ? undefined : "Unchanged"}
        description={description}
        {...SECRET}
        {...input("community")}
      />
    );
  }
  return (
    <>
      <div className={styles.row}>
        <TextInput
          label="User"
          placeholder={again ? undefined : `Unchanged (${stored?.userName})`}
          description={description}
          autoComplete="off"
          {...input("user.name")}
        />
        <TextInput label="Context" placeholder="None" {...input("user.context")} />
      </div>
      <div className={styles.row}>
        <NativeSelect label="Authentication" data={protocols(AUTH_PROTOCOLS)} {...input("user.authProtocol")} />
        <PasswordInput label="Authentication key" {...SECRET} {...input("user.authKey")} />
      </div>
      <div className={styles.row}>
        <NativeSelect label="Privacy" data={protocols(PRIV_PROTOCOLS)} {...input("user.privProtocol")} />
        <PasswordInput label="Privacy key" {...SECRET} {...input("user.privKey")} />
      </div>
    </>
  );
}
