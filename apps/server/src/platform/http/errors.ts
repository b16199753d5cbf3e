import { STATUS_CODES } from "node:http";
import type { ProblemDocument } from "@trunkwatch/api";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { hasZodFastifySchemaValidationErrors } from "fastify-type-provider-zod";
import { isDiskFull } from "../db/sqlite-driver.ts";
import { isUnavailable } from "../runtime/errors.ts";

type FieldErrors = ProblemDocument["errors"];

/** A refusal whose message is meant for the user. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: FieldErrors,
  ) {
    super(message);
  }
}

export function invalidField(field: string, message: string): HttpError {
  return new HttpError(400, `${field}: ${message}`, [{ field, message }]);
}

function refusalOf(error: FastifyError | HttpError, request: FastifyRequest): HttpError {
  if (error instanceof HttpError) return error;
  if (hasZodFastifySchemaValidationErrors(error)) {
    const errors = error.validation.map(({ instancePath, message }) => ({
      field: instancePath.slice(1).replaceAll("/", "."),
      message: message ?? "Not valid",
    }));
    const details = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message));
    return new HttpError(400, details.slice(0, 10).join("; "), errors.slice(0, 100));
  }
  if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
    return new HttpError(413, `The body is larger than the limit of ${request.routeOptions.bodyLimit} bytes`);
  }
  if (error.statusCode && error.statusCode < 500) return new HttpError(error.statusCode, error.message);
  if (isUnavailable(error)) return new HttpError(503, "The database cannot be reached; try again shortly");
  request.log.error({ err: error, route: request.routeOptions.url }, "A request failed");
  if (isDiskFull(error)) return new HttpError(507, "The server's disk is full, so nothing was changed");
  return new HttpError(500, "The server failed; its log says why");
}

/** Every error leaves as an RFC 9457 problem document. */
export function sendProblem(error: FastifyError | HttpError, request: FastifyRequest, reply: FastifyReply): void {
  const { status, message, errors } = refusalOf(error, request);
  const problem: ProblemDocument = {
    type: "about:blank",
    title: STATUS_CODES[status] ?? "Error",
    status,
    detail: message,
    errors,
  };
  reply.code(status).type("application/problem+json").send(JSON.stringify(problem));
}
