import { Button, Group, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { ldapTrialSchema } from "@trunkwatch/api/directories";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { NAME_INPUT } from "../../../session/fields.tsx";

/** Shows what a user would get, without their password. */
export function LdapTrial(): ReactElement {
  const form = useForm({ initialValues: { name: "" } });
  const trial = useAction({
    run: (body: typeof form.values) =>
      request("/directories/ldap/test", { method: "POST", body, schema: ldapTrialSchema }),
    form,
  });
  return (
    <form onSubmit={form.onSubmit((values) => trial.mutate(values))}>
      <Group gap="xs" align="flex-end" mt="sm">
        <TextInput {...NAME_INPUT} label="Try a user name" autoComplete="off" {...form.getInputProps("name")} />
        <Button type="submit" variant="default" loading={trial.isPending}>
          Look up
        </Button>
      </Group>
      <p role="status" style={{ overflowWrap: "anywhere" }}>
        {trial.data?.verdict} <span className="muted">{trial.data?.dn}</span>
      </p>
    </form>
  );
}
