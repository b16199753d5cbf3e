import { ActionIcon, Menu } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconKey, IconLogin, IconLogout, IconUserCircle } from "@tabler/icons-react";
import { lazy, type ReactNode, Suspense } from "react";
import { request } from "../api/client.ts";
import { useAction } from "../api/queries.ts";
import { capitalize } from "../format/words.ts";
import { signInUrl, withBasePath } from "../routing/base-path.ts";
import { useSession } from "./session.ts";

const PasswordDialog = lazy(async () => ({
  default: (await import("./PasswordDialog.tsx")).PasswordDialog,
}));

export function UserMenu(): ReactNode {
  const { actor, source } = useSession().data ?? {};
  const [changing, dialog] = useDisclosure();
  const signOut = useAction({
    run: () => request("/auth/sign-out", { method: "POST" }),
    // Leaves nothing in memory for whoever sits down next.
    onSuccess: () => window.location.assign(withBasePath("/")),
  });
  if (!actor || actor.kind === "demo") return null;
  return (
    <>
      <Menu position="bottom-end" width={220} shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <ActionIcon aria-label={`Account of ${actor.name}`}>
            <IconUserCircle size={18} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label style={{ overflowWrap: "anywhere" }}>
            {actor.name} · {capitalize(actor.role)}
          </Menu.Label>
          {source === "local" && (
            <Menu.Item leftSection={<IconKey size={15} aria-hidden />} onClick={dialog.open}>
              Change password
            </Menu.Item>
          )}
          {actor.kind !== "user" && (
            <Menu.Item leftSection={<IconLogin size={15} aria-hidden />} component="a" href={signInUrl()}>
              Sign in
            </Menu.Item>
          )}
          <Menu.Item leftSection={<IconLogout size={15} aria-hidden />} onClick={() => signOut.mutate()}>
            Sign out
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <Suspense>{changing && <PasswordDialog name={actor.name} onClose={dialog.close} />}</Suspense>
    </>
  );
}
