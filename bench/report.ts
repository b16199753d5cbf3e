export type Row = Record<string, string | number>;

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

export async function timed<T>(work: () => Promise<T>): Promise<{ result: T; ms: number }> {
  const began = performance.now();
  const result = await work();
  return { result, ms: performance.now() - began };
}

function cell(value: string | number | undefined): string {
  if (typeof value !== "number") return value ?? "";
  return value.toLocaleString("en", value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** As Markdown, ready for docs/performance.md. */
export function printTable(title: string, rows: readonly Row[]): void {
  const headers = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headers, headers.map(() => "---"), ...rows.map((row) => headers.map((header) => cell(row[header])))];
  console.log(`\n${title}\n\n${lines.map((line) => `| ${line.join(" | ")} |`).join("\n")}`);
}
