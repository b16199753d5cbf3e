import { type User, type UserSource, userSchema } from "@trunkwatch/api/access";
import { type ReactElement, useState } from "react";
import { useSession } from "../../session/session.ts";
import { DeleteDialog } from "../../ui/DeleteDialog.tsx";
import { Tag } from "../../ui/marks.tsx";
import { Empty } from "../../ui/states.tsx";
import { AccessPage } from "./AccessPage.tsx";
import { actionsColumn, createdColumn, lastTimeColumn, nameColumn, roleColumn } from "./columns.tsx";
import { UserDialog } from "./UserDialog.tsx";

const SOURCES: Record<UserSource, string> = { local: "Local", ldap: "LDAP", oidc: "OpenID Connect" };

export function UsersPage(): ReactElement {
  const ownName = useSession().data?.actor?.name;
  const [editing, setEditing] = useState<{ user?: User }>();
  const [removing, setRemoving] = useState<User>();
  const renderName = ({ name }: User): ReactElement => (
    <>
      {name} {name === ownName && <Tag>you</Tag>}
    </>
  );
  return (
    <AccessPage<User>
      label="Users"
      description="Who may sign in, and what they may do."
      path="/users"
      schema={userSchema}
      columns={[
        { ...nameColumn, render: renderName },
        roleColumn,
        { key: "source", label: "Account", secondary: true, value: ({ source }) => SOURCES[source] },
        lastTimeColumn("Last signed in", ({ lastSignInAt }) => lastSignInAt),
        createdColumn,
        actionsColumn<User>(
          { Edit: (user) => setEditing({ user }), Remove: setRemoving },
          (verb, { source }) => verb === "Remove" || source === "local",
        ),
      ]}
      empty={<Empty title="No users" />}
      addLabel="Add a user"
      onAdd={() => setEditing({})}
    >
      {editing && <UserDialog user={editing.user} onClose={() => setEditing(undefined)} />}
      {removing && (
        <DeleteDialog
          verb="Remove"
          name={removing.name}
          path={`/users/${removing.id}`}
          topics={["access"]}
          onClose={() => setRemoving(undefined)}
        >
          {removing.name === ownName ? "You are" : "The user is"} signed out at once. Tokens and display links that{" "}
          {removing.name} created keep working until they are revoked.
          {removing.source !== "local" && " While the directory gives them a role, they can sign in again."}
        </DeleteDialog>
      )}
    </AccessPage>
  );
}
