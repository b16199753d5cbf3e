import { Button, Tooltip } from "@mantine/core";
import type { ReactElement } from "react";
import { apiUrl } from "../../api/client.ts";

export function ExportButton(): ReactElement {
  return (
    <Tooltip label="A CSV file to fill in: every label, and an empty row for each circuit that has none">
      <Button component="a" href={apiUrl("/labels.csv", { unlabelled: true })} download variant="default">
        Export all circuits
      </Button>
    </Tooltip>
  );
}
