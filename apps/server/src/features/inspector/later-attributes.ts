import { type Catalog, type Component, FORBIDDEN_SUBTREES, isUnder } from "@trunkwatch/mib";
import type { Varbind } from "@trunkwatch/snmp";
import type { LiveRead } from "./live-read.ts";

const LAST_ARC = 4294967295;
const MAX_PROBES = 100;

/**
 * Fielded software is later than the MIBs, and adds columns to the end of a table, or whole tables. One GETNEXT past the
 * last known column of each table shows whether there are any; each one found costs another.
 */
export async function readLaterAttributes(read: LiveRead, catalog: Catalog, component: Component): Promise<Varbind[]> {
  const { oid: classOid, tables, children } = component.class;
  // A GETNEXT returns whatever comes next, so none is sent at random beside the community subtree.
  if (FORBIDDEN_SUBTREES.some((subtree) => isUnder(subtree, classOid))) return [];

  const cursors = tables.flatMap(({ attributes }) => attributes.slice(-1).map(({ oid }) => oid));
  const lastChild = children.at(-1);
  if (lastChild) cursors.push(lastChild.oid);
  const columns = new Set<string>();
  const tried = new Set<string>();
  // The loop also visits the cursors that it adds.
  for (const cursor of cursors) {
    if (tried.has(cursor) || tried.size === MAX_PROBES) continue;
    tried.add(cursor);
    const oid = (await read.walk(classOid, 1, `${cursor}.${LAST_ARC}`)).varbinds[0]?.oid;
    if (!oid || catalog.locate(oid) || children.some((child) => isUnder(oid, child.oid))) continue;
    const [table, entry, column] = oid.slice(classOid.length + 1).split(".");
    const isColumn = entry === "1" && column !== undefined;
    if (isColumn) columns.add(`${classOid}.${table}.1.${column}`);
    cursors.push(isColumn ? `${classOid}.${table}.1.${column}` : `${classOid}.${table}`);
  }
  const { values } = await read.get([...columns].map((column) => `${column}.${component.instance}`));
  return [...values].map(([oid, value]) => ({ oid, value }));
}
