import type { AttributeGroup, InspectedAttribute, InspectedComponent } from "@trunkwatch/api/inspector";

export interface Shown extends InspectedAttribute {
  /** What happened to it since the read before, in words. */
  change: string | null;
}

export interface Section extends AttributeGroup {
  attributes: Shown[];
}

type Read = Pick<InspectedComponent, "attributes" | "groups">;

export function formatValue({ value, display, counter, syntax }: InspectedAttribute): string {
  // Identifiers such as a DLCI or an ifIndex read better ungrouped, so only long numbers are grouped.
  const grouped = typeof value === "number" && /^-?\d+$/.test(display) && (counter || Math.abs(value) >= 100_000);
  return grouped && !syntax.startsWith("InterfaceIndex") ? BigInt(display).toLocaleString("en") : display;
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

/** State comes first, and the bookkeeping that every component has comes last. The rest keep the MIB's order. */
function rank({ name }: AttributeGroup): number {
  if (/(State|Oper|Op)$/.test(name)) return name.endsWith("State") ? 0 : 1;
  return /(RowStatus|IfEntry|OperStatus|CidData)$/.test(name) ? 3 : 2;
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
