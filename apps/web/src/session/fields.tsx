import { PasswordInput, type PasswordInputProps, Radio, type RadioGroupProps, Stack } from "@mantine/core";
import { MIN_PASSWORD_LENGTH, passwordSchema, ROLES, type Role } from "@trunkwatch/api/access";
import type { ReactElement } from "react";
import { capitalize } from "../format/words.ts";

export const NAME_INPUT = { label: "User name", autoCapitalize: "none", spellCheck: false } as const;

export function PasswordField(props: PasswordInputProps): ReactElement {
  return <PasswordInput visibilityToggleButtonProps={{ "aria-label": "Show or hide what is typed" }} {...props} />;
}

export const NEW_PASSWORD_CHECKS = {
  password: (text: string): string | undefined => passwordSchema.safeParse(text).error?.issues[0]?.message,
  repeated: (text: string, { password }: { password: string }): string | null =>
    text === password ? null : "The two are not the same",
};

interface NewPasswordProps {
  label: string;
  inputProps: (name: "password" | "repeated") => PasswordInputProps;
}

export function NewPasswordFields({ label, inputProps }: NewPasswordProps): ReactElement {
  const password = inputProps("password");
  const advice = password.error ? undefined : `At least ${MIN_PASSWORD_LENGTH} characters.`;
  return (
    <>
      <PasswordField label={label} description={advice} autoComplete="new-password" {...password} />
      <PasswordField label="Repeat it" autoComplete="new-password" {...inputProps("repeated")} />
    </>
  );
}

const ROLE_WORDS: Record<Role, string> = {
  viewer: "Sees the network and its alerts, and asks the planner.",
  operator: "Also handles alerts, rules, maintenance, labels and walls.",
  admin: "Also manages switches, channels, users, tokens and display links.",
};

export function RoleField(props: Omit<RadioGroupProps, "children">): ReactElement {
  return (
    <Radio.Group label="Role" {...props}>
      <Stack gap={8} my={6}>
        {ROLES.map((role) => (
          <Radio key={role} value={role} label={capitalize(role)} description={ROLE_WORDS[role]} />
        ))}
      </Stack>
    </Radio.Group>
  );
}
