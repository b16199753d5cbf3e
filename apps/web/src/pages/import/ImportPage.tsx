import { Button } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { IMPORT_TOO_LARGE, type ImportResult, importResultSchema, MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import type { ReactElement } from "react";
import { apiUrl, request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { PageNeeds } from "../../session/Needs.tsx";
import { Page } from "../../ui/Page.tsx";
import { Loading, Notice } from "../../ui/states.tsx";
import { ColumnGuide } from "./ColumnGuide.tsx";
import { FilePicker } from "./FilePicker.tsx";
import { Preview, switchesInWords } from "./Preview.tsx";

function send(body: Blob, dryRun: boolean): Promise<ImportResult> {
  return request("/switches/import", { method: "POST", params: { dryRun }, body, schema: importResultSchema });
}

/** Keeps the bytes, so that what is imported is what was previewed even if the file is saved again meanwhile. */
async function previewOf(file: File): Promise<{ body: Blob; result: ImportResult }> {
  if (file.size > MAX_IMPORT_BYTES) throw new Error(IMPORT_TOO_LARGE);
  const body = new Blob([await file.arrayBuffer()], { type: "text/csv" });
  return { body, result: await send(body, true) };
}

function Import(): ReactElement {
  const navigate = useNavigate();
  const preview = useMutation({ mutationFn: previewOf });
  const apply = useAction({
    run: (body: Blob) => send(body, false),
    topics: ["switches"],
    done: ({ added }) => `Added ${switchesInWords(added)}`,
    onSuccess: () => void navigate({ to: "/switches" }),
  });
  const { data, error } = preview;
  return (
    <Page
      title="Import switches"
      description="From a spreadsheet saved as CSV. You see a preview before anything is added."
      parents={[{ label: "Switches", link: { to: "/switches" } }]}
      actions={
        <Button component="a" href={apiUrl("/switches/template.csv")} download variant="default">
          Download a template
        </Button>
      }
    >
      <FilePicker chosen={preview.variables?.name} onPick={preview.mutate} />
      {preview.isPending && <Loading />}
      {error && (
        <div role="alert">
          <Notice tone="down" title="This file cannot be imported.">
            {error.message}
          </Notice>
        </div>
      )}
      {data && <Preview result={data.result} importing={apply.isPending} onImport={() => apply.mutate(data.body)} />}
      {(preview.isIdle || error) && <ColumnGuide />}
    </Page>
  );
}

export function ImportPage(): ReactElement {
  return (
    <PageNeeds least="admin">
      <Import />
    </PageNeeds>
  );
}
