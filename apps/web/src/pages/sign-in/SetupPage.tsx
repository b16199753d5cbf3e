import { Button, Stack, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { ApiError, request } from "../../api/client.ts";
import { withBasePath } from "../../routing/base-path.ts";
import { NAME_INPUT, NEW_PASSWORD_CHECKS, NewPasswordFields } from "../../session/fields.tsx";
import { keyInAddress } from "../../session/link-key.ts";
import { SignInFrame } from "../../session/SignInFrame.tsx";
import { SetupAdvice } from "../../session/SignInPage.tsx";
import { useSession } from "../../session/session.ts";

export function SetupPage(): ReactElement {
  const session = useSession().data;
  const key = keyInAddress();
  const form = useForm({ initialValues: { name: "admin", password: "", repeated: "" }, validate: NEW_PASSWORD_CHECKS });
  const create = useMutation({
    mutationFn: ({ name, password }: typeof form.values) =>
      request("/auth/setup", { method: "POST", body: { key, name, password } }),
    onSuccess: () => window.location.replace(withBasePath("/")),
    onError: (error) => form.setErrors(error instanceof ApiError ? error.fieldErrors : {}),
  });
  const busy = create.isPending || create.isSuccess;

  if (session && !session.setupNeeded && !busy) {
    return (
      <SignInFrame title="This server is set up already">
        <p>The link works only once.</p>
        <Button component="a" href={withBasePath("/")} size="sm">
          {session.actor ? "Go to the overview" : "Sign in"}
        </Button>
      </SignInFrame>
    );
  }
  if (!key) return <SetupAdvice />;
  const besideField = create.error instanceof ApiError && "name" in create.error.fieldErrors;
  return (
    <SignInFrame title="Create the first admin" error={besideField ? undefined : create.error?.message}>
      <p className="muted">An admin adds the switches, and the other users.</p>
      <form onSubmit={form.onSubmit((values) => create.mutate(values))}>
        <Stack gap="sm">
          <TextInput {...NAME_INPUT} autoComplete="username" autoFocus {...form.getInputProps("name")} />
          <NewPasswordFields label="Password" inputProps={form.getInputProps} />
          <Button type="submit" size="sm" mt={4} loading={busy}>
            Create and sign in
          </Button>
        </Stack>
      </form>
    </SignInFrame>
  );
}
