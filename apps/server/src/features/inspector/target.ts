import {
  type Catalog,
  type Component,
  ComponentNameError,
  isForbidden,
  rowStatusOid,
  splitInstance,
  splitNode,
} from "@trunkwatch/mib";
import { HttpError } from "../../platform/http/errors.ts";
import { readPage } from "./children.ts";
import type { LiveRead } from "./live-read.ts";
import { NOTES } from "./notes.ts";

/** How far a list is read in search of a name that was typed in another case. */
const MAX_SEARCHED = 500;

function refused(field: string, message: string): HttpError {
  return new HttpError(400, message, [{ field, message }]);
}

export function assertAllowed(oid: string): void {
  if (isForbidden(oid)) throw new HttpError(403, NOTES.forbidden);
}

export function unanswered({ problems }: Pick<LiveRead, "problems">): HttpError {
  return new HttpError(504, problems.map(({ message }) => message).join(" ") || "The switch did not answer.");
}

function byOid(catalog: Catalog, typed: string): Component {
  // Leading zeros would make the same OID look like another.
  const arcs = typed.replace(/^\./, "").split(".").map(Number);
  const oid = arcs.join(".");
  assertAllowed(oid);
  const found = arcs.every((arc) => arc < 2 ** 32) ? catalog.locate(oid) : undefined;
  const table = found?.attribute.table;
  if (!found || !table?.owner)
    throw refused("oid", `${oid} is not an attribute of a component of this switch's family.`);
  const split = splitInstance(table.owner, found.instance);
  if (split && (split.rest === "" || table.extraIndexes.length > 0)) return split.component;
  throw refused("oid", `${oid} does not end in an instance of ${table.owner.path}.`);
}

function byName(catalog: Catalog, name: string): Component {
  try {
    const component = catalog.parseName(name);
    if (rowStatusOid(component).split(".").length > 128) throw refused("name", "The name is too long for an OID.");
    return component;
  } catch (error) {
    throw error instanceof ComponentNameError ? refused("name", error.message) : error;
  }
}

/** The component that a request asks for, without asking the switch. Undefined for the switch itself. */
export function parseTarget(
  catalog: Catalog,
  { name = "", oid }: { name?: string; oid?: string },
): Component | undefined {
  if (!oid && splitNode(name).rest === "") return undefined;
  const component = oid ? byOid(catalog, oid) : byName(catalog, name);
  assertAllowed(component.class.oid);
  return component;
}

async function exists(read: LiveRead, component: Component): Promise<boolean> {
  const { values, complete } = await read.get([rowStatusOid(component)]);
  if (values.size === 0 && !complete) throw unanswered(read);
  return values.size > 0;
}

/** A text instance may differ in case on the switch, and one of fixed size may go without its length. */
function hasOtherSpellings({ class: { indexes }, name }: Component): boolean {
  const instance = name.split(" ").at(-1)?.split("/").slice(1).join("/") ?? "";
  return indexes.some(({ syntax: { kind } }) => kind === "hex" || (kind === "text" && /[a-z]/i.test(instance)));
}

async function find(read: LiveRead, wanted: Component): Promise<Component | undefined> {
  if (await exists(read, wanted)) return wanted;
  const above = wanted.class.parent && splitInstance(wanted.class.parent, wanted.instance);
  const parent = above && (await find(read, above.component));
  if (above && !parent) return undefined;
  const respelled = above && parent && parent.instance !== above.component.instance;
  if (!respelled && !hasOtherSpellings(wanted)) return undefined;
  const page = await readPage(read, wanted.class, parent, MAX_SEARCHED);
  const found = page.components.find(({ name }) => name.toLowerCase() === wanted.name.toLowerCase());
  if (!found && !page.complete) throw unanswered(read);
  return found;
}

/** The component as the switch spells it. */
export async function findOnSwitch(read: LiveRead, wanted: Component, nodeName: string): Promise<Component> {
  const found = await find(read, wanted);
  if (found) return found;
  if (wanted.class.implemented) throw new HttpError(404, `${nodeName} has no ${wanted.name}.`);
  throw new HttpError(404, `${nodeName} does not serve ${wanted.name}. ${NOTES.notImplemented}`);
}
