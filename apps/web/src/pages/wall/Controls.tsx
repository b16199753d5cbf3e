import { Button, NativeSelect } from "@mantine/core";
import { Link, useNavigate } from "@tanstack/react-router";
import type { Wall } from "@trunkwatch/api/walls";
import type { ReactElement } from "react";
import { useUrlState } from "../../routing/url-state.ts";
import styles from "./Wall.module.css";

function toggleFullScreen(): void {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}

/** Seen only while someone is at the mouse or keyboard. */
export function Controls({ walls }: { walls: readonly Wall[] }): ReactElement {
  const [{ id }] = useUrlState();
  const navigate = useNavigate();
  // The hash holds the display link's key.
  const show = (chosen: string): void =>
    void navigate({ to: "/wall", search: { id: chosen }, hash: true, replace: true });
  return (
    <nav className={styles.controls} aria-label="Wall">
      {walls.length > 0 && (
        <NativeSelect
          aria-label="Wall to show"
          data={[{ value: "", label: "Standard wall" }, ...walls.map((wall) => ({ value: wall.id, label: wall.name }))]}
          value={id ?? ""}
          onChange={({ currentTarget }) => show(currentTarget.value)}
        />
      )}
      {document.fullscreenEnabled && (
        <Button variant="default" onClick={toggleFullScreen}>
          Full screen
        </Button>
      )}
      <Button variant="default" component={Link} to="/walls">
        Set up walls
      </Button>
      <Button variant="default" component={Link} to="/">
        Leave
      </Button>
    </nav>
  );
}
