import { NativeSelect, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useDisclosure } from "@mantine/hooks";
import { type DisplayLink, displayLinkSchema, newDisplayLinkSchema } from "@trunkwatch/api/access";
import type { Wall } from "@trunkwatch/api/walls";
import { type ReactElement, useState } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { DeleteDialog } from "../../ui/DeleteDialog.tsx";
import { FormDialog } from "../../ui/FormDialog.tsx";
import { Empty } from "../../ui/states.tsx";
import { useWalls } from "../wall/use-wall-data.ts";
import { AccessPage } from "./AccessPage.tsx";
import { actionsColumn, issuedColumns, nameColumn } from "./columns.tsx";
import { SecretDialog } from "./SecretDialog.tsx";

const STANDARD = "Standard wall";

function NewLink({ walls, onClose }: { walls: readonly Wall[]; onClose: () => void }): ReactElement {
  const form = useForm({ initialValues: { name: "", wallId: "" } });
  const create = useAction({
    run: ({ name, wallId }: typeof form.values) =>
      request("/display-links", {
        method: "POST",
        body: { name, wallId: wallId || null },
        schema: newDisplayLinkSchema,
      }),
    topics: ["access"],
    form,
  });
  if (create.data) {
    return (
      <SecretDialog title={`Created ${create.data.name}`} label="Link" secret={create.data.url} onClose={onClose}>
        Make it the start page of the wall's browser. Whoever has it can see all that a viewer sees, and change nothing.
      </SecretDialog>
    );
  }
  const choices = [{ value: "", label: STANDARD }, ...walls.map(({ id, name }) => ({ value: id, label: name }))];
  return (
    <FormDialog
      title="Create a display link"
      verb="Create"
      busy={create.isPending}
      onSubmit={form.onSubmit((values) => create.mutate(values))}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        description="Where the screen hangs, such as NOC left."
        data-autofocus
        {...form.getInputProps("name")}
      />
      <NativeSelect label="Opens" data={choices} {...form.getInputProps("wallId")} />
    </FormDialog>
  );
}

export function DisplaysPage(): ReactElement {
  const [adding, dialog] = useDisclosure();
  const [revoking, setRevoking] = useState<DisplayLink>();
  const walls = useWalls().data?.items;
  const wallOf = ({ wallId }: DisplayLink): string | undefined =>
    walls && (walls.find(({ id }) => id === wallId)?.name ?? STANDARD);
  return (
    <AccessPage<DisplayLink>
      label="Display links"
      description="A display link shows a wall without a password, read-only, until it is revoked."
      path="/display-links"
      schema={displayLinkSchema}
      columns={[
        nameColumn,
        { key: "wall", label: "Opens", wrap: true, value: wallOf },
        ...issuedColumns,
        actionsColumn<DisplayLink>({ Revoke: setRevoking }),
      ]}
      empty={<Empty title="No display links">Give each screen its own, so that one can be revoked alone.</Empty>}
      addLabel="Create a link"
      onAdd={dialog.open}
    >
      {adding && <NewLink walls={walls ?? []} onClose={dialog.close} />}
      {revoking && (
        <DeleteDialog
          verb="Revoke"
          name={revoking.name}
          path={`/display-links/${revoking.id}`}
          topics={["access"]}
          onClose={() => setRevoking(undefined)}
        >
          Screens that use this link stop at once, and say that they are no longer live.
        </DeleteDialog>
      )}
    </AccessPage>
  );
}
