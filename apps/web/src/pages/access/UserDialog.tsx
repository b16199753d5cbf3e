import { TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { MIN_PASSWORD_LENGTH, type User } from "@trunkwatch/api/access";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { NAME_INPUT, PasswordField, RoleField } from "../../session/fields.tsx";
import { FormDialog } from "../../ui/FormDialog.tsx";

/** Adds a user, or changes the one given. */
export function UserDialog({ user, onClose }: { user?: User; onClose: () => void }): ReactElement {
  const form = useForm({ initialValues: { name: "", role: user?.role ?? "viewer", password: "" } });
  const save = useAction({
    run: ({ name, role, password }: typeof form.values) =>
      user
        ? request(`/users/${user.id}`, { method: "PATCH", body: { role, password: password || undefined } })
        : request("/users", { method: "POST", body: { name, role, password } }),
    topics: ["access"],
    done: user ? `${user.name} is changed.` : undefined,
    onSuccess: onClose,
    form,
  });
  return (
    <FormDialog
      title={user ? `Edit ${user.name}` : "Add a user"}
      verb={user ? "Save" : "Add"}
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      {!user && <TextInput {...NAME_INPUT} autoComplete="off" data-autofocus {...form.getInputProps("name")} />}
      <RoleField {...form.getInputProps("role")} />
      <PasswordField
        label={user ? "New password" : "Password"}
        description={
          user
            ? "Leave it empty to keep the present one. A new one signs the user out."
            : `At least ${MIN_PASSWORD_LENGTH} characters. The user can change it after signing in.`
        }
        autoComplete="new-password"
        {...form.getInputProps("password")}
      />
    </FormDialog>
  );
}
