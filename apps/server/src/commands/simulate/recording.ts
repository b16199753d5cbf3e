import { readFile, stat } from "node:fs/promises";
import { type MibView, parseRecording, sortedView } from "@trunkwatch/simulator/agent";
import { decode } from "../../platform/files/decode.ts";
import { counted } from "../diagnosis/terminal.ts";

const MAX_RECORDING_MEGABYTES = 200;
const MAX_REASONS = 5;

/** The bytes of strings are the switch's own and stay as they are, unless a Windows shell has saved them as UTF-16. */
function contentOf(bytes: Buffer): Buffer | string {
  const { text, encoding } = decode(bytes, { codePage: "latin1", saveAs: "plain text" });
  return encoding.startsWith("utf-16") ? text : bytes;
}

/** Lines that cannot be read are left out, and `warning` counts them by reason. */
export async function readRecording(file: string): Promise<{ view: MibView; warning?: string }> {
  if ((await stat(file)).size > MAX_RECORDING_MEGABYTES * 2 ** 20) {
    throw new Error(`it is over ${MAX_RECORDING_MEGABYTES} MB`);
  }
  const skipped = new Map<string, { first: number; count: number }>();
  const varbinds = parseRecording(contentOf(await readFile(file)), (line, reason) => {
    const { first, count } = skipped.get(reason) ?? { first: line, count: 0 };
    skipped.set(reason, { first, count: count + 1 });
  });
  const reasons = [...skipped].slice(0, MAX_REASONS).map(([reason, { first, count }]) => {
    return `Line ${first}${count > 1 ? ` and ${(count - 1).toLocaleString("en")} more` : ""}: ${reason}.`;
  });
  if (varbinds.length === 0) {
    throw new Error(["it holds no values. Give a .snmprec file or the output of snmpwalk.", ...reasons].join(" "));
  }
  const view = sortedView(varbinds);
  if (skipped.size === 0) return { view };
  const total = [...skipped.values()].reduce((sum, { count }) => sum + count, 0);
  const summary = `${file}: read ${counted(varbinds.length, "value")}, skipped ${counted(total, "line")}.`;
  return { view, warning: [summary, ...reasons].join("\n  ") };
}
