import { TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useDisclosure } from "@mantine/hooks";
import { newTokenSchema, type Token, tokenSchema } from "@trunkwatch/api/access";
import { type ReactElement, useState } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { RoleField } from "../../session/fields.tsx";
import { DeleteDialog } from "../../ui/DeleteDialog.tsx";
import { FormDialog } from "../../ui/FormDialog.tsx";
import { Empty } from "../../ui/states.tsx";
import { AccessPage } from "./AccessPage.tsx";
import { actionsColumn, issuedColumns, nameColumn, roleColumn } from "./columns.tsx";
import { SecretDialog } from "./SecretDialog.tsx";

function NewToken({ onClose }: { onClose: () => void }): ReactElement {
  const form = useForm({ initialValues: { name: "", role: "viewer" } });
  const create = useAction({
    run: (body: typeof form.values) => request("/tokens", { method: "POST", body, schema: newTokenSchema }),
    topics: ["access"],
    form,
  });
  if (create.data) {
    return (
      <SecretDialog title={`Created ${create.data.name}`} label="Token" secret={create.data.token} onClose={onClose}>
        Send it in the header <code>Authorization: Bearer &lt;token&gt;</code>.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="Create an API token"
      verb="Create"
      busy={create.isPending}
      onSubmit={form.onSubmit((values) => create.mutate(values))}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        description="What will use it, such as Prometheus. The audit log shows this name."
        data-autofocus
        {...form.getInputProps("name")}
      />
      <RoleField {...form.getInputProps("role")} />
    </FormDialog>
  );
}

export function TokensPage(): ReactElement {
  const [adding, dialog] = useDisclosure();
  const [revoking, setRevoking] = useState<Token>();
  return (
    <AccessPage<Token>
      label="API tokens"
      description="Tokens let scripts and Prometheus use the API."
      path="/tokens"
      schema={tokenSchema}
      columns={[nameColumn, roleColumn, ...issuedColumns, actionsColumn<Token>({ Revoke: setRevoking })]}
      empty={<Empty title="No API tokens">Give each script its own, with the least role that it needs.</Empty>}
      addLabel="Create a token"
      onAdd={dialog.open}
    >
      {adding && <NewToken onClose={dialog.close} />}
      {revoking && (
        <DeleteDialog
          verb="Revoke"
          name={revoking.name}
          path={`/tokens/${revoking.id}`}
          topics={["access"]}
          onClose={() => setRevoking(undefined)}
        >
          Whatever uses this token is refused from now on.
        </DeleteDialog>
      )}
    </AccessPage>
  );
}
