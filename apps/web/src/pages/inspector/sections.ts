import type { AttributeGroup, InspectedAttribute, InspectedComponent } from "@trunkwatch/api/inspector";

export interface Shown extends InspectedAttribute {
  /** What happened to it since the read before, in words. */
  change: string | null;
}

export interface Section extends AttributeGroup {
  attributes: Shown[];
}

const IDENTIFIER = /(Index|Id|Identifier|Number|Dlci|Vci|Vpi|Reference)$/;

type Read = Pick<InspectedComponent, "attributes" | "groups">;

export function formatValue({ name, value, display, syntax }: InspectedAttribute): string {
  // A MIB label cannot begin with a digit, so 6 is spelled `n6`.
  if (syntax === "INTEGER" || Array.isArray(value)) return display.replace(/\bn(\d+)\b/g, "$1");
  const isQuantity = typeof value === "number" && /^-?\d{4,}$/.test(display) && !IDENTIFIER.test(name);
  return isQuantity ? BigInt(display).toLocaleString("en") : display;
}

/** The first paragraph that says what the attribute is, rather than where it applies. */
export function gistOf(description: string): string {
  const paragraphs = description.split("\n\n");
  return paragraphs.find((text) => !/only valid|HISTORICAL|is obsolete|NOT IMPLEMENTED/.test(text)) ?? description;
}

function changeOf(now: InspectedAttribute, before: InspectedAttribute | undefined): string | null {
  if (!before || before.display === now.display) return null;
  const { value } = now;
  // A counter that fell has wrapped or been reset, and the difference means nothing.
  if (now.counter && typeof value === "number" && typeof before.value === "number" && value > before.value) {
    return `+${(value - before.value).toLocaleString("en")}`;
  }
  return `was ${formatValue(before) || "empty"}`;
}

/** State, what is measured, the other groups in the MIB's order, the tables, and last the bookkeeping that every component has. */
function rank({ name, shape }: AttributeGroup): number {
  if (/(State|Oper|Op|Stats)$/.test(name)) return name.endsWith("State") ? 0 : 1;
  if (/(RowStatus|IfEntry|OperStatus|CidData)$/.test(name)) return 4;
  return shape === "group" ? 2 : 3;
}

/** The groups that have something to show, with the attributes that hold every word of the filter. */
export function sectionsOf({ attributes, groups }: Read, before: InspectedAttribute[], filter: string): Section[] {
  const earlier = new Map(before.map((attribute) => [attribute.oid, attribute]));
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const sections = groups.map((group): Section => {
    const own = attributes.filter((attribute) => attribute.group === group.name);
    const matching = own.filter(({ label, name, display, oid }) => {
      const text = [group.label, label, name, display].join(" ").toLowerCase();
      return words.every((word) => text.includes(word) || word.replace(/^\./, "") === oid);
    });
    // Half a matrix would be misread.
    const shown = group.shape !== "group" && matching.length > 0 ? own : matching;
    return { ...group, attributes: shown.map((item) => ({ ...item, change: changeOf(item, earlier.get(item.oid)) })) };
  });
  return sections
    .filter((section) => section.attributes.length > 0 || (section.note !== null && words.length === 0))
    .sort((a, b) => rank(a) - rank(b));
}

export interface Grid {
  columns: string[];
  rows: { heading: string; cells: (Shown | undefined)[] }[];
}

export function gridOf(elements: readonly Shown[]): Grid {
  const headings = (part: number): string[] => [...new Set(elements.map(({ index }) => index[part] ?? ""))];
  const columns = headings(1).sort((a, b) => (/^\d+$/.test(a + b) ? Number(a) - Number(b) : 0));
  const cell = (row: string, column: string): Shown | undefined =>
    elements.find(({ index }) => index[0] === row && (index[1] ?? "") === column);
  return {
    columns,
    rows: headings(0).map((heading) => ({ heading, cells: columns.map((column) => cell(heading, column)) })),
  };
}
