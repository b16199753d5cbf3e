import type { ChildrenPage, ChildrenQuery, ComponentQuery, InspectedComponent } from "@trunkwatch/api/inspector";
import {
  type Catalog,
  type Component,
  catalogOf,
  classByWord,
  classLabel,
  type Family,
  rowStatusOid,
  splitNode,
} from "@trunkwatch/mib";
import { type Identity, identify } from "@trunkwatch/passport";
import type { AgentReader } from "@trunkwatch/snmp";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { readAttributes } from "./attributes.ts";
import { asChild, readChildren, readPage } from "./children.ts";
import type { Descriptions } from "./descriptions.ts";
import { LiveRead } from "./live-read.ts";
import { assertAllowed, findOnSwitch, parseTarget, unanswered } from "./target.ts";

interface Opened {
  read: LiveRead;
  catalog: Catalog;
  identity: Identity;
  /** Undefined for the switch itself. */
  component: Component | undefined;
}

/** Asks who answers first, so that the inspector works before the first poll and fails at once on a dead switch. */
async function open(
  reader: AgentReader,
  family: Family | undefined,
  query: { name?: string; oid?: string },
): Promise<Opened> {
  // A request that is wrong in itself is refused without waiting for the switch.
  if (family) parseTarget(catalogOf(family), query);
  const answer = await identify(reader, family);
  if (answer.status === "unreachable") throw unanswered(answer);
  if (answer.status !== "passport") throw new HttpError(502, unanswered(answer).message);
  const { identity } = answer;
  const { node } = splitNode(query.name ?? "");
  if (node && node.toLowerCase() !== identity.nodeName.toLowerCase()) {
    throw new HttpError(404, `This switch is ${identity.nodeName}, not ${node}.`);
  }
  const read = new LiveRead(reader);
  const catalog = catalogOf(identity.family);
  const wanted = parseTarget(catalog, query);
  return { read, catalog, identity, component: wanted && (await findOnSwitch(read, wanted, identity.nodeName)) };
}

export async function inspectComponent(
  reader: AgentReader,
  family: Family | undefined,
  query: ComponentQuery,
  descriptions: Descriptions,
): Promise<Omit<InspectedComponent, "readAt">> {
  const { read, catalog, identity, component } = await open(reader, family, query);
  const own = component ? await readAttributes(read, catalog, component, descriptions) : { attributes: [], groups: [] };
  const below = await readChildren(read, component?.class.children ?? catalog.topClasses, component, query.limit);
  return {
    name: component?.name ?? "",
    oid: component ? rowStatusOid(component) : null,
    nodeName: identity.nodeName,
    label: component ? classLabel(component.class) : (identity.model ?? "Passport"),
    description: component ? descriptions.of(catalog.family, component.class.name) : null,
    ...own,
    ...below,
    status: read.complete ? "complete" : "partial",
    problems: read.problems,
    requests: read.requests,
  };
}

export async function listChildren(
  reader: AgentReader,
  family: Family | undefined,
  query: ChildrenQuery,
): Promise<ChildrenPage> {
  const { read, catalog, component } = await open(reader, family, query);
  const childClass = classByWord(component?.class.children ?? catalog.topClasses, query.class);
  if (!childClass)
    throw invalidField("class", `${component?.class.path ?? "A switch"} has no component "${query.class}"`);
  assertAllowed(childClass.oid);
  const { components, next, complete } = await readPage(read, childClass, component, query.limit, query.after);
  if (!complete && components.length === 0) throw unanswered(read);
  return { items: components.map(asChild), total: null, next, problems: read.problems };
}
