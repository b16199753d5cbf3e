import { Button, Divider, Stack, TextInput } from "@mantine/core";
import { isNotEmpty, useForm } from "@mantine/form";
import { useMutation } from "@tanstack/react-query";
import { SIGN_IN_REFUSALS, sessionSchema } from "@trunkwatch/api/access";
import type { ReactElement } from "react";
import { apiUrl, request } from "../api/client.ts";
import { BASE_PATH, currentPath, withBasePath } from "../routing/base-path.ts";
import { useUrlState } from "../routing/url-state.ts";
import { destination } from "./destination.ts";
import { NAME_INPUT, PasswordField } from "./fields.tsx";
import { SignInFrame } from "./SignInFrame.tsx";
import { useSession } from "./session.ts";

export function SetupAdvice(): ReactElement {
  return (
    <SignInFrame title="This server has no admin yet">
      <p>
        Open the one-time link that <code>trunkwatch serve</code> printed when it started. It is the last thing on the
        console, or in the server's log under <code>setupUrl</code>.
      </p>
      <p className="muted">If the link is lost, restart the server and it prints a new one.</p>
      <a href={withBasePath("/sign-in")}>Sign in as a directory user, or one that was added through the API</a>
    </SignInFrame>
  );
}

async function signIn(body: { name: string; password: string }): Promise<void> {
  await request("/auth/sign-in", { method: "POST", body });
  const { actor } = await request("/auth/session", { schema: sessionSchema });
  if (!actor) throw new Error("The password is right, but the browser did not keep the cookie. Allow cookies here.");
}

function ProviderButton({ label, next }: { label: string; next: string | undefined }): ReactElement {
  const page = currentPath() === "/sign-in" ? next : currentPath() + window.location.search;
  return (
    <>
      <Button component="a" href={apiUrl("/auth/oidc/start", { next: page })} size="sm" variant="default">
        Sign in with {label}
      </Button>
      <Divider label="or with a password" />
    </>
  );
}

export function SignInPage(): ReactElement {
  const [{ next, refused }] = useUrlState();
  const { setupNeeded, oidcLabel } = useSession().data ?? {};
  const refusal = Object.entries(SIGN_IN_REFUSALS).find(([reason]) => reason === refused)?.[1];
  const form = useForm({
    initialValues: { name: "", password: "" },
    validate: { name: isNotEmpty("Give your user name"), password: (text) => (text ? null : "Give your password") },
  });
  const attempt = useMutation({
    mutationFn: signIn,
    onSuccess() {
      const { location } = window;
      if (currentPath() === "/sign-in") location.replace(destination(next, location.origin + BASE_PATH));
      else location.reload();
    },
    onError: () => form.getInputNode<HTMLInputElement, "password">("password")?.select(),
  });
  if (setupNeeded && currentPath() !== "/sign-in") return <SetupAdvice />;
  return (
    <SignInFrame
      title="Sign in"
      error={attempt.error?.message ?? refusal}
      foot={
        <>
          Lost your password? Ask an admin, or run <code>trunkwatch reset-password</code> on the server.
        </>
      }
    >
      {oidcLabel && <ProviderButton label={oidcLabel} next={next} />}
      <form onSubmit={form.onSubmit((values) => attempt.mutate(values))}>
        <Stack gap="sm">
          <TextInput {...NAME_INPUT} autoComplete="username" autoFocus {...form.getInputProps("name")} />
          <PasswordField label="Password" autoComplete="current-password" {...form.getInputProps("password")} />
          <Button type="submit" size="sm" mt={4} loading={attempt.isPending || attempt.isSuccess}>
            Sign in
          </Button>
        </Stack>
      </form>
    </SignInFrame>
  );
}
