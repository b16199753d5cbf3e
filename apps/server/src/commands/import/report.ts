import type { ImportedSwitch, ImportRemark, ImportResult } from "@trunkwatch/api/import";

function describeSwitch({ row, status, name, host, port, version, tags }: ImportedSwitch): string {
  const facts = [name, `${host} port ${port}`, `version ${version}`, tags.length > 0 && `tags ${tags.join(" ")}`];
  return `${status}: row ${row}: ${facts.filter(Boolean).join(", ")}`;
}

function describeRemark(level: string, { row, column, message }: ImportRemark): string {
  const place = [row && `row ${row}`, column && `column ${JSON.stringify(column)}`].filter(Boolean).join(", ");
  return [level, place, message].filter(Boolean).join(": ");
}

/** For a terminal. A dry run lists the switches too. */
export function describeResult({ dryRun, switches, errors, warnings }: ImportResult): string {
  const fresh = switches.filter(({ status }) => status === "new").length;
  const faulty = new Set(errors.map(({ row }) => row)).size;
  return [
    ...(dryRun ? switches.map(describeSwitch) : []),
    ...warnings.map((remark) => describeRemark("warning", remark)),
    ...errors.map((remark) => describeRemark("error", remark)),
    `${dryRun ? "Would add" : "Added"}: ${fresh}. Already there: ${switches.length - fresh}. Rows with errors: ${faulty}.`,
  ].join("\n");
}
