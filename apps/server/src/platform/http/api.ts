import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyRequest,
  FastifySchema,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";

export const API_PREFIX = "/api/v1";

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** The least role that may use a route. */
export type Access = "public" | "viewer" | "operator" | "admin";

declare module "fastify" {
  interface FastifyContextConfig {
    access?: Access;
  }
}

/** A route's options: who may use it, what the API docs call it, and its schemas. */
export function operation<const Schema extends FastifySchema>(
  access: Access,
  summary: string,
  schema: Schema,
): { config: { access: Access }; schema: Schema & { summary: string } } {
  return { config: { access }, schema: { summary, ...schema } };
}

export function isWrite({ method }: FastifyRequest): boolean {
  return method !== "GET" && method !== "HEAD";
}
