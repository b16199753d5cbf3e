import { catalogOf, type Family, MODELS, rowStatusOid, SYSTEM } from "@trunkwatch/mib";
import { type MibView, sortedView, startAgent } from "@trunkwatch/simulator/agent";
import { onFinished } from "../../../testing/lifetime.ts";
import { startTestServer } from "../../../testing/server.ts";

/** Components by name, each with its attributes. The key of an element ends in its arcs: `trkPaRbwValue.0`. */
export function varbindsOf(family: Family, components: Record<string, Record<string, unknown>>) {
  const catalog = catalogOf(family);
  const { sysObjectID } = MODELS.find((model) => model.family === family);
  const own = Object.entries({ Mod: { modNodeName: "TORONTO" }, ...components }).flatMap(([name, values]) => {
    const component = catalog.parseName(name);
    const attributes = Object.entries(values).map(([key, value]) => {
      const [attributeName, ...arcs] = key.split(".");
      const attribute = catalog.attribute(attributeName);
      const oid = [attribute.oid, component.instance, ...arcs].join(".");
      return { oid, value: value?.type ? value : catalog.encode(attribute, value) };
    });
    return [{ oid: rowStatusOid(component), value: { type: "integer", value: 1 } }, ...attributes];
  });
  return [{ oid: SYSTEM.sysObjectID, value: { type: "oid", value: sysObjectID } }, ...own];
}

/** A real server with one switch, which is a UDP agent that serves these values. */
export async function startInspector(
  served: MibView | unknown[],
  { agent: agentOptions = {}, settings = {}, target = {} } = {},
) {
  const view = Array.isArray(served) ? sortedView(served) : served;
  const agent = await startAgent({ view, recordOids: true, ...agentOptions });
  onFinished(() => agent.close());
  const server = await startTestServer(settings);
  const id = await server.addSwitch(agent.port, { version: "1", ...target });
  const path = (query, tail = "") => `/switches/${id}/component${tail}?${new URLSearchParams(query)}`;
  const read = (query = {}) => server.get(path(query));
  const page = (query) => server.get(path(query, "/children"));

  /** Every component that browsing from the top reaches. */
  async function* browse(name = "") {
    const component = await read({ name, limit: 50 });
    const children = [...component.children];
    for (const childClass of component.childClasses) {
      for (let after = childClass.next; after; ) {
        const { items, next } = await page({ name, class: childClass.class, after });
        children.push(...items);
        after = next;
      }
    }
    yield component;
    for (const child of children) yield* browse(child.name);
  }

  async function refusal(query, tail = "") {
    const reply = await server.request("GET", path(query, tail));
    return `${reply.statusCode} ${reply.json().detail}`;
  }

  return { agent, server, id, path, read, page, browse, refusal };
}
