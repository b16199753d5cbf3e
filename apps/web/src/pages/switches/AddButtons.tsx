import { Button } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { Needs } from "../../session/Needs.tsx";

export function AddButtons(): ReactElement {
  return (
    <>
      <Needs least="admin">
        <Button component={Link} to="/switches/discover" variant="default">
          Discover
        </Button>
      </Needs>
      <Needs least="admin">
        <Button component={Link} to="/switches/import" variant="default">
          Import a list
        </Button>
      </Needs>
      <Needs least="admin">
        <Button component={Link} to="/switches/new">
          Add a switch
        </Button>
      </Needs>
    </>
  );
}
