import { Button } from "@mantine/core";
import { type ErrorComponentProps, Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { Page } from "../ui/Page.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Empty } from "../ui/states.tsx";

export function PageNotFound(): ReactElement {
  return (
    <Page title="Not found">
      <Panel>
        <Empty
          title="There is no page at this address"
          action={
            <Button component={Link} to="/" variant="default">
              Go to the overview
            </Button>
          }
        />
      </Panel>
    </Page>
  );
}

export function PageCrashed({ error }: ErrorComponentProps): ReactElement {
  return (
    <Page title="Error">
      <Panel>
        <Empty
          title="This page could not be shown"
          tone="troubled"
          action={
            <Button variant="default" onClick={() => window.location.reload()}>
              Reload
            </Button>
          }
        >
          {error instanceof Error ? error.message : String(error)}
        </Empty>
      </Panel>
    </Page>
  );
}
