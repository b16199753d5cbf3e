import type { FastifyRequest } from "fastify";
import type { Services } from "../../../network/services.ts";
import type { Api } from "../../../platform/http/api.ts";
import { isWrite } from "../../../platform/http/api.ts";
import { detailsOf, fieldsOf } from "./details.ts";
import type { NewEntry } from "./store.ts";
import { nameOf, type Subject, subjectOf } from "./subject.ts";
import { createWriter } from "./writer.ts";

declare module "fastify" {
  interface FastifyRequest {
    /** Records what is no change, such as a refused sign-in. Changes are recorded without being asked. */
    audit(entry: Omit<NewEntry, "at">): Promise<void>;
  }
}

/** These try something out, or read a switch early. */
const TRIAL = /\/(preview|test|poll)$/;

/** A write is taken for a change unless it is known to be a question. */
function isChange(request: FastifyRequest): boolean {
  const { url, config } = request.routeOptions;
  if (!isWrite(request) || url === undefined) return false;
  if (request.method !== "POST") return true;
  return config.access !== "viewer" && !TRIAL.test(url) && fieldsOf(request.query).dryRun !== true;
}

/** Records every change that succeeds, before its reply leaves. */
export function registerAudit(app: Api, services: Services): void {
  const write = createWriter(services);
  const addresses = new WeakMap<FastifyRequest, string>();
  const changes = new WeakMap<FastifyRequest, Subject>();

  app.decorateRequest("audit", function (entry) {
    const request = `${this.method} ${this.url.split("?")[0]}`;
    return write({ ...entry, at: services.clock.now(), address: addresses.get(this), request });
  });

  app.addHook("onRequest", async (request) => {
    // The socket forgets its address if the caller hangs up early.
    if (isWrite(request) || request.routeOptions.config.access === "public") addresses.set(request, request.ip);
  });

  app.addHook("preHandler", async (request) => {
    if (isChange(request)) changes.set(request, await subjectOf(request));
  });

  app.addHook("onSend", async (request, { statusCode }, payload) => {
    const change = changes.get(request);
    // A public route has an actor only once it has signed someone in or out.
    if (!change || statusCode >= 400 || !request.actor) return;
    // The serialized reply, since its schema has dropped what is not for callers.
    const reply = typeof payload === "string" && payload.startsWith("{") ? fieldsOf(JSON.parse(payload)) : {};
    const switchName = (id: string): string | undefined => services.network.find(id)?.name;
    await request.audit({
      actor: request.actor.name,
      action: request.routeOptions.schema?.summary ?? request.method,
      subject: change.name ?? nameOf(reply),
      details: detailsOf({ asked: fieldsOf(request.body), before: change.before, reply, nameOf: switchName }),
    });
  });
}
