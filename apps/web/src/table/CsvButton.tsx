import { ActionIcon, Tooltip } from "@mantine/core";
import { IconDownload } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { useAction } from "../api/queries.ts";
import type { Cell } from "./columns.ts";
import { saveFile, toCsv } from "./csv.ts";

interface CsvButtonProps {
  /** What is exported; it also names the file. */
  name: string;
  /** The header and rows, or the address of a file that the server makes. */
  source: string | (() => Cell[][] | Promise<Cell[][]>);
}

export function CsvButton({ name, source }: CsvButtonProps): ReactElement {
  const save = useAction({
    run: async (cells: () => Cell[][] | Promise<Cell[][]>) => {
      const fileName = `${name.toLowerCase().replace(/[^\p{L}\d.]+/gu, "-")}.csv`;
      saveFile(fileName, new Blob([await toCsv(await cells())], { type: "text/csv" }));
    },
  });
  const label = `Export ${name} as CSV`;
  const icon = <IconDownload size={15} aria-hidden />;
  return (
    <Tooltip label="Export as CSV">
      {typeof source === "string" ? (
        <ActionIcon component="a" href={source} download aria-label={label}>
          {icon}
        </ActionIcon>
      ) : (
        <ActionIcon aria-label={label} loading={save.isPending} onClick={() => save.mutate(source)}>
          {icon}
        </ActionIcon>
      )}
    </Tooltip>
  );
}
