import { MAX_PAGE_SIZE } from "@trunkwatch/api";
import type { FastifyRequest } from "fastify";
import { API_PREFIX } from "../../../platform/http/api.ts";
import { type Fields, fieldsOf } from "./details.ts";

const MOST_NAMED = 5;

/** What a request is about, looked up before the change, while it still has its name. */
export interface Subject {
  name: string | undefined;
  before?: Fields;
}

/** Asks the API itself, as the same caller: so any feature is covered, and no secret can be seen. */
async function read({ server, headers }: FastifyRequest, url: string): Promise<Fields | undefined> {
  const { host = "", authorization = "", cookie = "" } = headers;
  const reply = await server.inject({ url, headers: { host, authorization, cookie } });
  const isJson = String(reply.headers["content-type"]).startsWith("application/json");
  return reply.statusCode === 200 && isJson ? fieldsOf(reply.json()) : undefined;
}

async function findIn(request: FastifyRequest, collection: string, id: string): Promise<Fields | undefined> {
  if (request.server.hasRoute({ method: "GET", url: `${collection}/:id` })) {
    return read(request, `${collection}/${encodeURIComponent(id)}`);
  }
  const items = (await read(request, `${collection}?limit=${MAX_PAGE_SIZE}`))?.items;
  return Array.isArray(items) ? items.map(fieldsOf).find((item) => item.id === id) : undefined;
}

export function nameOf({ switchName, component, name, title }: Fields): string | undefined {
  const words = (...parts: unknown[]): string => parts.filter((part) => typeof part === "string").join(" ");
  return [words(switchName, component), words(name ?? title)].filter(Boolean).join(": ") || undefined;
}

async function namesOf(request: FastifyRequest, collection: string, ids: readonly unknown[]): Promise<string> {
  const names: string[] = [];
  for (const id of ids.slice(0, MOST_NAMED).map(String)) {
    names.push(nameOf((await findIn(request, collection, id)) ?? {}) ?? id);
  }
  return names.join(", ") + (ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "");
}

export async function subjectOf(request: FastifyRequest): Promise<Subject> {
  const route = request.routeOptions.url ?? "";
  const params = fieldsOf(request.params);
  const { ids, switchId, component, nodeId } = fieldsOf(request.body);

  if (typeof params.id === "string") {
    const before = await findIn(request, route.slice(0, route.indexOf("/:id")), params.id);
    if (before) return { name: nameOf(before), before };
  }
  if (Array.isArray(ids)) return { name: await namesOf(request, route.slice(0, route.lastIndexOf("/")), ids) };
  if (typeof switchId === "string") {
    const owner = await findIn(request, `${API_PREFIX}/switches`, switchId);
    return { name: nameOf({ switchName: owner?.name, component }) };
  }
  if (typeof nodeId === "string") return { name: nodeId };
  return { name: Object.values(params).join(" ") || undefined };
}
