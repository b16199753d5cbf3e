import { idParamsSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import { wallInputSchema, wallSchema } from "@trunkwatch/api/walls";
import type { Feature, Services } from "../../../network/services.ts";
import { operation } from "../../../platform/http/api.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { loadWall, loadWalls, removeWall, saveWall } from "./store.ts";

export function wallsFeature({ db, bus, locks, clock }: Services): Feature {
  async function change<T>(work: () => Promise<T>): Promise<T> {
    const result = await locks.run("walls", work);
    bus.publish({ topics: ["walls"] });
    return result;
  }

  return {
    routes(api) {
      api.get(
        "/walls",
        operation("viewer", "Saved wall displays", {
          querystring: pageQuerySchema,
          response: { 200: listOf(wallSchema) },
        }),
        async ({ query }) => {
          const walls = await loadWalls(db);
          return { items: walls.slice(query.offset, query.offset + query.limit), total: walls.length };
        },
      );

      api.get(
        "/walls/:id",
        operation("viewer", "One wall display", { params: idParamsSchema, response: { 200: wallSchema } }),
        ({ params }) => loadWall(db, params.id),
      );

      api.post(
        "/walls",
        operation("operator", "Save a wall display", { body: wallInputSchema, response: { 201: wallSchema } }),
        async ({ body }, reply) => reply.code(201).send(await change(() => saveWall(db, newId(), body, clock.now()))),
      );

      api.put(
        "/walls/:id",
        operation("operator", "Replace a wall display's settings", {
          params: idParamsSchema,
          body: wallInputSchema,
          response: { 200: wallSchema },
        }),
        ({ params, body }) => change(async () => saveWall(db, (await loadWall(db, params.id)).id, body, clock.now())),
      );

      api.delete(
        "/walls/:id",
        operation("operator", "Remove a wall display", { params: idParamsSchema }),
        async ({ params }, reply) => {
          await change(async () => removeWall(db, (await loadWall(db, params.id)).id));
          return reply.code(204).send();
        },
      );
    },
  };
}
