import type { LabelChange, LabelImportResult } from "@trunkwatch/api/import";
import { saveLabels } from "../../network/labels/store.ts";
import type { Services } from "../../network/services.ts";
import { lockSwitches } from "../../network/switches/store.ts";
import { inRowOrder, readSheet, type Sheet } from "../../platform/files/sheet/index.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { NodeNames } from "./nodes.ts";
import { type ColumnName, LABEL_LIST, type LabelRow, readRow } from "./row.ts";

const NOT_READ = "The last poll did not read this component. Its label is stored, and shows once it is read";

function changeOf(row: number, { view, wanted, stored }: LabelRow): LabelChange | undefined {
  const before = { labelBefore: stored?.label ?? null, noteBefore: stored?.note ?? null };
  if (wanted.label === before.labelBefore && wanted.note === before.noteBefore) return undefined;
  const status = !stored ? "new" : wanted.label || wanted.note ? "changed" : "removed";
  return { row, status, switchName: view.name, ...wanted, ...before };
}

async function preview(sheet: Sheet<ColumnName>, nodes: NodeNames): Promise<LabelImportResult> {
  const { headings, errors, warnings } = sheet;
  const firsts = new Map<string, LabelRow & { row: number }>();
  const changes: LabelChange[] = [];
  for await (const { row, cells } of paced(sheet.records)) {
    const read = readRow(cells, nodes);
    if ("message" in read) {
      errors.push({ row, column: headings.get(read.column) ?? read.column, message: read.message });
      continue;
    }
    const { switchId, component, label, note } = read.wanted;
    const key = `${switchId} ${component.toLowerCase()}`;
    const first = firsts.get(key);
    if (first) {
      const agrees = first.wanted.label === label && first.wanted.note === note;
      const message = `This is the component of row ${first.row} again${agrees ? "" : ", with other text"}, and is left out`;
      (agrees ? warnings : errors).push({ row, column: null, message });
      continue;
    }
    firsts.set(key, { ...read, row });
    const change = changeOf(row, read);
    if (change) changes.push(change);
    if (change && !read.isKnown) warnings.push({ row, column: headings.get("component") ?? null, message: NOT_READ });
  }
  const unchanged = firsts.size - changes.length;
  return { dryRun: true, applied: 0, unchanged, changes, ...inRowOrder(sheet) };
}

export async function announceLabels({ bus, network }: Services, switchId: string): Promise<void> {
  bus.publish({ topics: ["switches", "labels", "readings"], switchId });
  await network.settled();
}

/** Stores the rows without errors, in one transaction. Labels that the file does not mention stay. */
export async function importLabels(
  services: Services,
  { bytes, codePage }: { bytes: Buffer; codePage?: string },
  dryRun: boolean,
): Promise<LabelImportResult> {
  const sheet = await readSheet(bytes, LABEL_LIST, codePage);
  if (!sheet.headings.has("label") && !sheet.headings.has("note")) {
    throw new HttpError(400, `The header in row ${sheet.headerRow} needs a column "label" or "note".`);
  }
  const result = await preview(sheet, new NodeNames(services.network));
  if (dryRun) return result;

  const switchIds = new Set(result.changes.map(({ switchId }) => switchId));
  const applied = await services.db.transaction().execute(async (transaction) => {
    const existing = await lockSwitches(transaction, switchIds);
    const changes = result.changes.filter(({ switchId }) => existing.has(switchId));
    await saveLabels(transaction, changes);
    return changes.length;
  });
  for await (const switchId of paced(switchIds)) await announceLabels(services, switchId);
  return { ...result, dryRun, applied };
}
