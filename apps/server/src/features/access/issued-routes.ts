import { idParamsSchema, type List, listOf, type PageQuery, pageQuerySchema } from "@trunkwatch/api";
import {
  type DisplayLink,
  displayLinkInputSchema,
  displayLinkSchema,
  newDisplayLinkSchema,
  newTokenSchema,
  type Token,
  tokenInputSchema,
  tokenSchema,
} from "@trunkwatch/api/access";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { FastifyRequest } from "fastify";
import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { baseUrlFor } from "../../platform/http/base-path.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { loadWalls } from "../map/index.ts";
import { changeAccess, conflict } from "./changes.ts";
import { type CredentialRow, issueCredential } from "./credentials.ts";
import { nameKey } from "./users.ts";

const NOUNS = { token: "API token", display: "display link" } as const;
type Kind = keyof typeof NOUNS;
const MAX_OF_A_KIND = 1000;

/** A route's response schema keeps the fields of its kind. */
type Described = Token & DisplayLink;

function describe(row: CredentialRow): Described {
  return {
    id: row.id,
    name: row.name ?? "",
    role: row.role ?? "viewer",
    wallId: row.wall_id,
    createdBy: row.created_by ?? "",
    createdAt: isoTime(row.created_at),
    lastUsedAt: isoTime(row.used_at),
  };
}

async function list(db: Db, kind: Kind, { offset, limit }: PageQuery): Promise<List<Described>> {
  const rows = await db.selectFrom("credentials").selectAll().where("kind", "=", kind).execute();
  const items = rows.map(describe).sort((a, b) => compareNames(a.name, b.name));
  return { items: items.slice(offset, offset + limit), total: items.length };
}

function issue(
  services: Services,
  { actor }: FastifyRequest,
  fields: Pick<CredentialRow, "role" | "wall_id"> & { kind: Kind; name: string },
): ReturnType<typeof issueCredential> {
  const noun = NOUNS[fields.kind];
  return changeAccess(services, async (transaction) => {
    const { items, total } = await list(transaction, fields.kind, { offset: 0, limit: MAX_OF_A_KIND });
    if (items.some(({ name }) => nameKey(name) === nameKey(fields.name))) {
      throw conflict("name", `Another ${noun} has this name`);
    }
    if (total >= MAX_OF_A_KIND) throw new HttpError(409, `There can be at most ${MAX_OF_A_KIND} ${noun}s`);
    return issueCredential(transaction, { ...fields, created_by: actor.name, created_at: services.clock.now() });
  });
}

function revoke(services: Services, kind: Kind, id: string): Promise<void> {
  return changeAccess(services, async (transaction) => {
    const credential = transaction.deleteFrom("credentials").where("kind", "=", kind).where("id", "=", id);
    const { numDeletedRows } = await credential.executeTakeFirstOrThrow();
    if (numDeletedRows === 0n) throw new HttpError(404, `There is no such ${NOUNS[kind]}`);
  });
}

const querystring = pageQuerySchema;
const params = idParamsSchema;

export function tokenRoutes(api: Api, services: Services): void {
  api.get(
    "/tokens",
    operation("admin", "API tokens", { querystring, response: { 200: listOf(tokenSchema) } }),
    ({ query }) => list(services.db, "token", query),
  );

  api.post(
    "/tokens",
    operation("admin", "Create an API token", { body: tokenInputSchema, response: { 201: newTokenSchema } }),
    async (request, reply) => {
      const { secret, row } = await issue(services, request, { ...request.body, kind: "token", wall_id: null });
      return reply.code(201).send({ ...describe(row), token: secret });
    },
  );

  api.delete("/tokens/:id", operation("admin", "Revoke an API token", { params }), async (request, reply) => {
    await revoke(services, "token", request.params.id);
    return reply.code(204).send();
  });
}

export function displayLinkRoutes(api: Api, services: Services): void {
  const { db, settings } = services;

  api.get(
    "/display-links",
    operation("admin", "Display links", { querystring, response: { 200: listOf(displayLinkSchema) } }),
    ({ query }) => list(db, "display", query),
  );

  api.post(
    "/display-links",
    operation("admin", "Create a display link", {
      body: displayLinkInputSchema,
      response: { 201: newDisplayLinkSchema },
    }),
    async (request, reply) => {
      const { name, wallId } = request.body;
      if (wallId && !(await loadWalls(db)).some(({ id }) => id === wallId)) {
        throw invalidField("wallId", "There is no such wall");
      }
      const { secret, row } = await issue(services, request, {
        kind: "display",
        name,
        role: "viewer",
        wall_id: wallId,
      });
      // After the #, the key reaches no proxy's log, and stays with the page for when its cookie is lost.
      const url = `${baseUrlFor(request, settings)}/wall${wallId ? `?id=${wallId}` : ""}#key=${secret}`;
      return reply.code(201).send({ ...describe(row), url });
    },
  );

  api.delete("/display-links/:id", operation("admin", "Revoke a display link", { params }), async (request, reply) => {
    await revoke(services, "display", request.params.id);
    return reply.code(204).send();
  });
}
