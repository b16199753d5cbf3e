import { Checkbox, Textarea, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { Directories } from "@trunkwatch/api/directories";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { PasswordField } from "../../../session/fields.tsx";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { GroupFields, groupLists, groupTexts } from "./GroupFields.tsx";

const EMPTY = { url: "", startTls: true, caCertificate: "", bindDn: "", baseDn: "", nameAttribute: "uid" };

export function LdapDialog({ ldap, onClose }: { ldap: Directories["ldap"]; onClose: () => void }): ReactElement {
  const form = useForm({ initialValues: { ...(ldap ?? EMPTY), bindPassword: "", groups: groupTexts(ldap?.groups) } });
  const save = useAction({
    run: ({ bindPassword, groups, ...values }: typeof form.values) =>
      request("/directories/ldap", {
        method: "PUT",
        body: { ...values, bindPassword: bindPassword || undefined, groups: groupLists(groups) },
      }),
    topics: ["access"],
    done: "The directory answers, and LDAP sign-in is on.",
    onSuccess: onClose,
    form,
  });
  const input = form.getInputProps;
  return (
    <FormDialog
      title="LDAP or Active Directory"
      size="lg"
      verb="Check and save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      <TextInput label="Server URL" placeholder="ldaps://dc1.example.net" data-autofocus {...input("url")} />
      {/^ldap:/i.test(form.values.url) && (
        <Checkbox
          label="StartTLS"
          description="Without it, passwords cross the network in the clear."
          {...input("startTls", { type: "checkbox" })}
        />
      )}
      <TextInput
        label="Bind DN"
        description="A read-only account that searches the directory. Empty searches anonymously."
        autoComplete="off"
        {...input("bindDn")}
      />
      <PasswordField
        label="Bind password"
        description={ldap && "Leave it empty to keep the stored one."}
        autoComplete="new-password"
        {...input("bindPassword")}
      />
      <TextInput label="Base DN" description="Users are searched for under it." {...input("baseDn")} />
      <TextInput
        label="User name attribute"
        description="uid for OpenLDAP, sAMAccountName for Active Directory."
        {...input("nameAttribute")}
      />
      <GroupFields example="cn=noc,ou=groups,dc=example,dc=net" inputProps={input} />
      <Textarea
        label="CA certificate"
        description="Only for a private CA: paste its PEM text."
        autosize
        maxRows={4}
        spellCheck={false}
        {...input("caCertificate")}
      />
    </FormDialog>
  );
}
