import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Api } from "./api.ts";
import { HttpError } from "./errors.ts";

export const SHEET_TYPES = ["text/csv", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"];

/** Strict, and a bare `?dryRun` counts, so that no slip turns a preview into an import. */
export const dryRunQuerySchema = z.strictObject({
  dryRun: z
    .stringbool({ truthy: ["true", "1", ""], falsy: ["false", "0"] })
    .optional()
    .describe("`true` only says what would be done"),
});

/** Adds routes whose body is a file, whatever a client calls it: Windows says vnd.ms-excel, and curl says it is a form. */
export async function addUploadRoutes(api: Api, routes: (api: Api) => void): Promise<void> {
  await api.register(async (scope: Api) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", { parseAs: "buffer" }, (_request, bytes, done) => done(null, bytes));
    routes(scope);
  });
}

export function uploadOf({ body, headers }: FastifyRequest): { bytes: Buffer; codePage: string | undefined } {
  const type = headers["content-type"] ?? "";
  if (!Buffer.isBuffer(body) || /^(multipart\/|application\/json)/i.test(type)) {
    throw new HttpError(body ? 415 : 400, "Send the file itself as the body, with the type text/csv.");
  }
  return { bytes: body, codePage: /charset="?([\w-]+)/i.exec(type)?.[1] };
}
