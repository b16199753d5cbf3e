import { TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type Directories, OIDC_DEFAULTS } from "@trunkwatch/api/directories";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { PasswordField } from "../../../session/fields.tsx";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { Notice } from "../../../ui/states.tsx";
import { GroupFields, groupLists, groupTexts } from "./GroupFields.tsx";

const EMPTY = { label: "", issuer: "", clientId: "", ...OIDC_DEFAULTS };

type OidcDialogProps = Pick<Directories, "oidc" | "redirectUri"> & { onClose: () => void };

export function OidcDialog({ oidc, redirectUri, onClose }: OidcDialogProps): ReactElement {
  const form = useForm({ initialValues: { ...(oidc ?? EMPTY), clientSecret: "", groups: groupTexts(oidc?.groups) } });
  const save = useAction({
    run: ({ clientSecret, groups, ...values }: typeof form.values) =>
      request("/directories/oidc", {
        method: "PUT",
        body: { ...values, clientSecret: clientSecret || undefined, groups: groupLists(groups) },
      }),
    topics: ["access"],
    done: "The provider answers, and the sign-in page now offers it.",
    onSuccess: onClose,
    form,
  });
  const input = form.getInputProps;
  return (
    <FormDialog
      title="OpenID Connect"
      size="lg"
      verb="Check and save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      <TextInput label="Redirect URI" description="Register it at the provider." readOnly value={redirectUri} />
      <TextInput
        label="Provider's name"
        description="For the button: Sign in with …"
        data-autofocus
        {...input("label")}
      />
      <TextInput label="Issuer URL" placeholder="https://sso.example.net/realms/noc" {...input("issuer")} />
      <TextInput label="Client ID" autoComplete="off" {...input("clientId")} />
      <PasswordField
        label="Client secret"
        description={oidc ? "Leave it empty to keep the stored one." : "Empty for a public client."}
        autoComplete="new-password"
        {...input("clientSecret")}
      />
      <TextInput
        label="Scopes"
        description="offline_access gets the refresh token by which a removed user is noticed. Some providers also need groups."
        {...input("scopes")}
      />
      <TextInput label="User name claim" {...input("nameClaim")} />
      <TextInput label="Groups claim" description="A path works too: realm_access.roles" {...input("groupsClaim")} />
      <GroupFields example="noc-admins" inputProps={input} />
      {oidc && <Notice>Changing the issuer, client ID or groups signs out every user of this provider.</Notice>}
    </FormDialog>
  );
}
