import { idParamsSchema, idSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import { type Maintenance, maintenanceInputSchema, maintenanceSchema } from "@trunkwatch/api/maintenance";
import type { Services } from "../../../network/services.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { HttpError, invalidField } from "../../../platform/http/errors.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { ALERT_TOPICS } from "../changes.ts";
import { checkScope, closenessOn, siteOf } from "../scope.ts";
import { keepVersion } from "./past.ts";
import { periodAt } from "./schedule.ts";
import { loadWindows, windowOf } from "./store.ts";

const MAX_WINDOWS = 1000;
const params = idParamsSchema;
const body = maintenanceInputSchema;

export function maintenanceRoutes(api: Api, { db, bus, clock, network }: Services): void {
  const announce = (): void => bus.publish({ topics: ["maintenance", ...ALERT_TOPICS] });

  async function find(id: string): Promise<Maintenance> {
    const row = await db.selectFrom("maintenance_windows").selectAll().where("id", "=", id).executeTakeFirst();
    if (!row) throw new HttpError(404, "There is no such maintenance window");
    return windowOf(row, clock.now());
  }

  api.get(
    "/maintenance-windows",
    operation("viewer", "Maintenance windows", {
      querystring: pageQuerySchema.extend({ switchId: idSchema.optional() }),
      response: { 200: listOf(maintenanceSchema) },
    }),
    async ({ query: { switchId, offset, limit } }) => {
      const all = await loadWindows(db, clock.now());
      const windows = all.filter(({ scope }) => !switchId || closenessOn(scope, siteOf(network, switchId)));
      return { items: windows.slice(offset, offset + limit), total: windows.length };
    },
  );

  api.post(
    "/maintenance-windows",
    operation("operator", "Plan a maintenance window", { body, response: { 201: maintenanceSchema } }),
    async (request, reply) => {
      checkScope(network, request.body.scope);
      if (!periodAt(request.body.schedule, clock.now())) throw invalidField("schedule.endsAt", "That time has passed");
      if ((await db.selectFrom("maintenance_windows").select("id").execute()).length >= MAX_WINDOWS)
        throw new HttpError(409, `There can be at most ${MAX_WINDOWS} maintenance windows. Delete some that are over`);
      const row = { id: newId(), definition: JSON.stringify(request.body), created_by: request.actor.name };
      await db.transaction().execute(async (transaction) => {
        if (request.body.schedule.type === "weekly") await keepVersion(transaction, row.id, clock.now());
        await transaction.insertInto("maintenance_windows").values(row).execute();
      });
      announce();
      return reply.code(201).send(windowOf(row, clock.now()));
    },
  );

  api.put(
    "/maintenance-windows/:id",
    operation("operator", "Change a maintenance window", { params, body, response: { 200: maintenanceSchema } }),
    async (request) => {
      const { id, scope } = await find(request.params.id);
      checkScope(network, request.body.scope, scope);
      const definition = JSON.stringify(request.body);
      await db.transaction().execute(async (transaction) => {
        await keepVersion(transaction, id, clock.now());
        await transaction.updateTable("maintenance_windows").set({ definition }).where("id", "=", id).execute();
      });
      announce();
      return find(id);
    },
  );

  api.delete(
    "/maintenance-windows/:id",
    operation("operator", "Delete a maintenance window", { params }),
    async (request, reply) => {
      const { id } = await find(request.params.id);
      await db.transaction().execute(async (transaction) => {
        await keepVersion(transaction, id, clock.now());
        await transaction.deleteFrom("maintenance_windows").where("id", "=", id).execute();
      });
      announce();
      return reply.code(204).send();
    },
  );
}
