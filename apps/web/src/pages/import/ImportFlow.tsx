import { Button } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { IMPORT_TOO_LARGE, MAX_IMPORT_BYTES, type Remarks } from "@trunkwatch/api/import";
import type { ReactElement, ReactNode } from "react";
import type { z } from "zod";
import { request } from "../../api/client.ts";
import { type ActionOptions, useAction } from "../../api/queries.ts";
import { formatCount } from "../../format/quantity.ts";
import { Loading, Notice } from "../../ui/states.tsx";
import { FilePicker } from "./FilePicker.tsx";
import { RemarksPanel } from "./RemarksPanel.tsx";

export interface ImportSummary {
  title: string;
  detail?: string;
  /** The button's text. Left out where there is nothing to do. */
  action?: string;
}

interface ImportFlowProps<Result> extends Pick<ActionOptions<Blob, Result>, "topics" | "done" | "onSuccess"> {
  path: string;
  schema: z.ZodType<Result>;
  maxRows: number;
  /** Shown until there is a preview. */
  guide: ReactNode;
  summarize: (preview: Result) => ImportSummary;
  children: (preview: Result) => ReactNode;
}

/** Takes a file, shows the server's dry run of it, and imports it on a click. */
export function ImportFlow<Result extends Remarks>(props: ImportFlowProps<Result>): ReactElement {
  const { path, schema, maxRows, guide, summarize, children, ...afterwards } = props;
  const send = (body: Blob, dryRun: boolean): Promise<Result> =>
    request(path, { method: "POST", params: { dryRun }, body, schema });
  const preview = useMutation({
    // Keeps the bytes, so that what is imported is what was previewed even if the file is saved again meanwhile.
    mutationFn: async (file: File) => {
      if (file.size > MAX_IMPORT_BYTES) throw new Error(IMPORT_TOO_LARGE);
      const body = new Blob([await file.arrayBuffer()], { type: "text/csv" });
      return { body, result: await send(body, true) };
    },
  });
  const apply = useAction({ run: (body: Blob) => send(body, false), ...afterwards });
  const { data, error } = preview;
  return (
    <>
      <FilePicker chosen={preview.variables?.name} maxRows={maxRows} onPick={preview.mutate} />
      {preview.isPending && <Loading />}
      {error && (
        <div role="alert">
          <Notice tone="down" title="This file cannot be imported.">
            {error.message}
          </Notice>
        </div>
      )}
      {data && (
        <>
          <Verdict
            {...summarize(data.result)}
            badRows={new Set(data.result.errors.map(({ row }) => row)).size}
            busy={apply.isPending}
            onImport={() => apply.mutate(data.body)}
          />
          <RemarksPanel errors={data.result.errors} warnings={data.result.warnings} />
          {children(data.result)}
        </>
      )}
      {(preview.isIdle || error) && guide}
    </>
  );
}

interface VerdictProps extends ImportSummary {
  badRows: number;
  busy: boolean;
  onImport: () => void;
}

function Verdict({ title, detail, action, badRows, busy, onImport }: VerdictProps): ReactElement {
  return (
    <div role="status">
      <Notice
        tone={badRows > 0 ? "troubled" : "up"}
        title={title}
        action={
          action && (
            <Button loading={busy} onClick={onImport}>
              {action}
            </Button>
          )
        }
      >
        {detail}{" "}
        {badRows > 0 &&
          `${formatCount(badRows, "row")} with errors will be left out. You can correct the file and import it again: nothing is added twice.`}
      </Notice>
    </div>
  );
}
