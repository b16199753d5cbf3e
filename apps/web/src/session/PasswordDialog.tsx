import { useForm } from "@mantine/form";
import type { ReactElement } from "react";
import { request } from "../api/client.ts";
import { useAction } from "../api/queries.ts";
import { FormDialog } from "../ui/FormDialog.tsx";
import { NEW_PASSWORD_CHECKS, NewPasswordFields, PasswordField } from "./fields.tsx";

export function PasswordDialog({ name, onClose }: { name: string; onClose: () => void }): ReactElement {
  const form = useForm({
    initialValues: { currentPassword: "", password: "", repeated: "" },
    validate: NEW_PASSWORD_CHECKS,
  });
  const save = useAction({
    run: ({ repeated: _, ...body }: typeof form.values) => request("/auth/password", { method: "PUT", body }),
    done: "Your password is changed, and your other browsers are signed out.",
    onSuccess: onClose,
    form,
  });
  return (
    <FormDialog
      title="Change your password"
      verb="Change"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      {/* Tells a password manager which entry to update. */}
      <input hidden readOnly autoComplete="username" value={name} />
      <PasswordField
        label="Current password"
        autoComplete="current-password"
        data-autofocus
        {...form.getInputProps("currentPassword")}
      />
      <NewPasswordFields label="New password" inputProps={form.getInputProps} />
    </FormDialog>
  );
}
