import { MAX_RULE_FILE_BYTES, ruleFileSchema, ruleImportSchema } from "@trunkwatch/api/alert-rules";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Services } from "../../../network/services.ts";
import { decode } from "../../../platform/files/decode.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { messageOf } from "../../../platform/runtime/errors.ts";
import { checkRules, editRules } from "./edit.ts";
import { loadRules } from "./store.ts";
import { exportRules, importRules } from "./transfer.ts";

function parseJson(text: string): unknown {
  if (text.trim() === "") throw new HttpError(400, "The file is empty. Choose one that Export made.");
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}` : "";
    throw new HttpError(400, `The file is not valid JSON${line}: ${messageOf(error)}`);
  }
}

/** Registered in a scope of its own, since it takes the body as bytes whatever their type is said to be. */
function importRoute(api: Api, services: Services): void {
  const { db, network, clock } = services;
  const warnings = new WeakMap<FastifyRequest, string | undefined>();
  api.removeAllContentTypeParsers();
  api.addContentTypeParser("*", { parseAs: "buffer" }, async (request: FastifyRequest, bytes: Buffer) => {
    const codePage = /charset="?([\w-]+)/i.exec(request.headers["content-type"] ?? "")?.[1];
    const { text, warning } = decode(bytes, { codePage });
    warnings.set(request, warning);
    return parseJson(text);
  });

  api.post(
    "/alert-rules/import",
    {
      ...operation("operator", "Add and update rules from a file: all of them, or none", {
        querystring: z.object({ dryRun: z.stringbool().default(false) }),
        body: ruleFileSchema,
        response: { 200: ruleImportSchema },
      }),
      bodyLimit: MAX_RULE_FILE_BYTES,
    },
    async (request) => {
      const { body, query } = request;
      const before = await loadRules(db);
      const { rules, report } = importRules(network, body, before, clock.now());
      if (query.dryRun) checkRules(services, before, rules);
      else await editRules(services, (current) => importRules(network, body, current, clock.now()).rules);
      return { ...report, warning: warnings.get(request) };
    },
  );
}

export function ruleFileRoutes(api: Api, services: Services): void {
  api.get(
    "/alert-rules/export",
    operation("viewer", "Every rule, as a file to import", { response: { 200: ruleFileSchema } }),
    async (_, reply) =>
      reply
        .header("content-disposition", 'attachment; filename="trunkwatch-rules.json"')
        .send(exportRules(services.network, await loadRules(services.db))),
  );
  api.register(async (scope) => importRoute(scope, services));
}
