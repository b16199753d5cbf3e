import { Button, Group } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Wall } from "@trunkwatch/api/walls";
import { type ReactElement, type ReactNode, useState } from "react";
import { Needs } from "../../session/Needs.tsx";
import { DeleteDialog } from "../../ui/DeleteDialog.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useWalls } from "./use-wall-data.ts";
import { PANEL_NAMES, WallForm } from "./WallForm.tsx";

function describe({ tag, screens, rotationSeconds, sound }: Wall): string {
  const panels = screens.map((screen) => screen.panels.map((panel) => PANEL_NAMES[panel]).join(", ")).join(" → ");
  const rotation = screens.length > 1 && `${rotationSeconds} s each`;
  return [tag ? `Switches tagged ${tag}` : "All switches", panels, rotation, sound && "sounds"]
    .filter(Boolean)
    .join(" · ");
}

function Entry({
  id,
  name,
  detail,
  children,
}: {
  id?: string;
  name: string;
  detail: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <Panel title={name}>
      <Group justify="space-between">
        <p className="muted">{detail}</p>
        <Group gap="xs">
          {children}
          <Button size="xs" renderRoot={(props) => <Link {...props} to="/wall" search={{ id }} />}>
            Show
          </Button>
        </Group>
      </Group>
    </Panel>
  );
}

export function WallsPage(): ReactElement {
  const [editing, setEditing] = useState<{ wall?: Wall } | null>(null);
  const [removing, setRemoving] = useState<Wall | null>(null);
  return (
    <Page
      title="Walls"
      description="Full-screen NOC displays. Changes made here reach open walls at once."
      actions={
        <>
          <Needs least="admin">
            <Button variant="default" component={Link} to="/settings/displays">
              Display links
            </Button>
          </Needs>
          <Needs least="operator">
            <Button variant="default" onClick={() => setEditing({})}>
              New wall
            </Button>
          </Needs>
        </>
      }
    >
      <Entry name="Standard wall" detail={`All switches · ${Object.values(PANEL_NAMES).join(", ")}`} />
      <Loaded query={useWalls()} height={90}>
        {({ items }) =>
          items.map((wall) => (
            <Entry key={wall.id} id={wall.id} name={wall.name} detail={describe(wall)}>
              <Needs least="operator">
                <Button size="xs" variant="default" onClick={() => setRemoving(wall)}>
                  Remove
                </Button>
              </Needs>
              <Needs least="operator">
                <Button size="xs" variant="default" onClick={() => setEditing({ wall })}>
                  Edit
                </Button>
              </Needs>
            </Entry>
          ))
        }
      </Loaded>
      {editing && <WallForm wall={editing.wall} onClose={() => setEditing(null)} />}
      {removing && (
        <DeleteDialog
          verb="Remove"
          name={removing.name}
          path={`/walls/${removing.id}`}
          topics={["walls"]}
          onClose={() => setRemoving(null)}
        >
          Screens that show it change to the standard wall.
        </DeleteDialog>
      )}
    </Page>
  );
}
