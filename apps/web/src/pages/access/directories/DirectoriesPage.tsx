import { Button, Group } from "@mantine/core";
import { ROLES } from "@trunkwatch/api/access";
import { type Directories, directoriesSchema, type GroupRoles } from "@trunkwatch/api/directories";
import { type ReactElement, type ReactNode, useState } from "react";
import { useApi } from "../../../api/queries.ts";
import { capitalize } from "../../../format/words.ts";
import { DeleteDialog } from "../../../ui/DeleteDialog.tsx";
import { type Fact, Facts } from "../../../ui/Facts.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { AccessFrame } from "../AccessPage.tsx";
import { LdapDialog } from "./LdapDialog.tsx";
import { LdapTrial } from "./LdapTrial.tsx";
import { OidcDialog } from "./OidcDialog.tsx";

interface DirectoryPanelProps {
  title: string;
  path: string;
  purpose: string;
  /** Null while it is not set up. */
  facts: readonly Fact[] | null;
  renderDialog: (onClose: () => void) => ReactNode;
  children?: ReactNode;
}

function DirectoryPanel({ title, path, purpose, facts, renderDialog, children }: DirectoryPanelProps): ReactElement {
  const [dialog, setDialog] = useState<"edit" | "remove">();
  const close = (): void => setDialog(undefined);
  const button = (label: string, opens: typeof dialog): ReactElement => (
    <Button variant="default" onClick={() => setDialog(opens)}>
      {label}
    </Button>
  );
  const actions = facts && (
    <Group gap="xs">
      {button("Edit", "edit")}
      {button("Remove", "remove")}
    </Group>
  );
  return (
    <Panel title={title} actions={actions}>
      {facts ? (
        <>
          <Facts facts={facts} />
          {children}
        </>
      ) : (
        <Empty title="Not set up" action={button("Set up", "edit")}>
          {purpose}
        </Empty>
      )}
      {dialog === "edit" && renderDialog(close)}
      {dialog === "remove" && (
        <DeleteDialog verb="Remove" name={title} path={path} topics={["access"]} onClose={close}>
          Everyone who signed in this way is signed out at once. Local users are not affected.
        </DeleteDialog>
      )}
    </Panel>
  );
}

function groupFacts(groups: GroupRoles): Fact[] {
  return ROLES.toReversed().map((role) => ({
    label: `${capitalize(role)} groups`,
    value: groups[role].join("; ") || "None",
  }));
}

function ldapFacts({ url, startTls, bindDn, baseDn, groups }: NonNullable<Directories["ldap"]>): Fact[] {
  const plainUrlSecurity = startTls ? "StartTLS" : "None: passwords travel in the clear";
  return [
    { label: "Server", value: url },
    { label: "Encryption", value: /^ldaps:/i.test(url) ? "LDAPS" : plainUrlSecurity },
    { label: "Bind DN", value: bindDn || "Anonymous" },
    { label: "Base DN", value: baseDn },
    ...groupFacts(groups),
  ];
}

function oidcFacts({ label, issuer, clientId, groups }: NonNullable<Directories["oidc"]>): Fact[] {
  return [
    { label: "Provider", value: label },
    { label: "Issuer", value: issuer },
    { label: "Client ID", value: clientId },
    ...groupFacts(groups),
  ];
}

function Panels(): ReactElement {
  return (
    <Loaded query={useApi("access", "/directories", directoriesSchema)}>
      {({ ldap, oidc, redirectUri }) => (
        <Columns>
          <DirectoryPanel
            title="LDAP or Active Directory"
            path="/directories/ldap"
            purpose="People sign in here with their directory name and password."
            facts={ldap && ldapFacts(ldap)}
            renderDialog={(onClose) => <LdapDialog ldap={ldap} onClose={onClose} />}
          >
            <LdapTrial />
          </DirectoryPanel>
          <DirectoryPanel
            title="OpenID Connect"
            path="/directories/oidc"
            purpose="People sign in at your single sign-on provider."
            facts={oidc && oidcFacts(oidc)}
            renderDialog={(onClose) => <OidcDialog oidc={oidc} redirectUri={redirectUri} onClose={onClose} />}
          />
        </Columns>
      )}
    </Loaded>
  );
}

export function DirectoriesPage(): ReactElement {
  return (
    <AccessFrame description="Sign-in with your organization's accounts. Groups decide the role, and local users always work.">
      <Panels />
    </AccessFrame>
  );
}
