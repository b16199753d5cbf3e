import { Button, FileButton } from "@mantine/core";
import { MAX_RULE_FILE_BYTES, type RuleImport, ruleImportSchema } from "@trunkwatch/api/alert-rules";
import { type ReactElement, useRef } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { formatCount } from "../../../format/quantity.ts";
import { Needs } from "../../../session/Needs.tsx";
import { Facts } from "../../../ui/Facts.tsx";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { Notice } from "../../../ui/states.tsx";

/** Says what a file of rules would change before it does. */
export function ImportButton(): ReactElement {
  const resetInput = useRef<() => void>(null);
  const send = (body: Blob, dryRun: boolean): Promise<RuleImport> =>
    request("/alert-rules/import", { method: "POST", params: { dryRun }, body, schema: ruleImportSchema });
  const check = useAction({
    async run(file: File) {
      resetInput.current?.();
      if (file.size > MAX_RULE_FILE_BYTES) throw new Error(`${file.name} is larger than the limit of 5 MB.`);
      // As bytes, since the server finds the encoding. A copy, so that what is imported is what was checked.
      const body = new Blob([await file.arrayBuffer()], { type: "application/json" });
      return { body, report: await send(body, true) };
    },
  });
  const apply = useAction({
    run: (body: Blob) => send(body, false),
    topics: ["alert-rules", "alerts"],
    done: ({ created, updated }) => `Imported ${formatCount(created.length + updated.length, "rule")}`,
    onSuccess: () => check.reset(),
  });
  const { data } = check;
  return (
    <>
      <FileButton accept=".json,application/json" resetRef={resetInput} onChange={(file) => file && check.mutate(file)}>
        {(props) => (
          <Needs least="operator">
            <Button variant="default" loading={check.isPending} {...props}>
              Import
            </Button>
          </Needs>
        )}
      </FileButton>
      {data && (
        <FormDialog
          title={`Import ${check.variables?.name}`}
          verb="Import"
          busy={apply.isPending}
          onSubmit={() => apply.mutate(data.body)}
          onClose={check.reset}
        >
          {data.report.warning && <Notice tone="troubled" title={data.report.warning} />}
          <Facts
            facts={[
              { label: "To add", value: data.report.created.join(", ") || "None" },
              { label: "To change", value: data.report.updated.join(", ") || "None" },
              { label: "Already the same", value: formatCount(data.report.unchanged.length, "rule") },
            ]}
          />
        </FormDialog>
      )}
    </>
  );
}
