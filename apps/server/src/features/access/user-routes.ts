import { idParamsSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import { userInputSchema, userPatchSchema, userSchema } from "@trunkwatch/api/access";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { forgetAttempts } from "./attempts.ts";
import { changeAccess } from "./changes.ts";
import { hashPassword } from "./passwords.ts";
import { addUser, describeUser, loadUser, requireAnotherAdmin, requireLocal, setPassword } from "./users.ts";

const params = idParamsSchema;

export function userRoutes(api: Api, services: Services): void {
  const { db, clock } = services;

  api.get(
    "/users",
    operation("admin", "Users", { querystring: pageQuerySchema, response: { 200: listOf(userSchema) } }),
    async ({ query: { offset, limit } }) => {
      const users = await db.selectFrom("users").selectAll().orderBy("name_key").execute();
      return { items: users.slice(offset, offset + limit).map(describeUser), total: users.length };
    },
  );

  api.post(
    "/users",
    operation("admin", "Add a user", { body: userInputSchema, response: { 201: userSchema } }),
    async ({ body: { name, role, password } }, reply) => {
      const fields = { name, role, password_hash: await hashPassword(password), created_at: clock.now() };
      const user = await changeAccess(services, (transaction) => addUser(transaction, fields));
      return reply.code(201).send(describeUser(user));
    },
  );

  api.patch(
    "/users/:id",
    operation("admin", "Change a user's role or password", {
      params,
      body: userPatchSchema,
      response: { 200: userSchema },
    }),
    async ({ params: { id }, body: { role, password }, grant }) => {
      const passwordHash = password && (await hashPassword(password));
      return changeAccess(services, async (transaction) => {
        const user = await loadUser(transaction, id);
        requireLocal(user);
        if (role && role !== user.role) {
          await requireAnotherAdmin(transaction, user);
          await transaction.updateTable("users").set({ role }).where("id", "=", id).execute();
        }
        if (passwordHash) {
          await setPassword(transaction, id, passwordHash, grant?.secretHash);
          await forgetAttempts(transaction, user.name);
        }
        return describeUser(await loadUser(transaction, id));
      });
    },
  );

  api.delete("/users/:id", operation("admin", "Remove a user", { params }), async ({ params: { id } }, reply) => {
    await changeAccess(services, async (transaction) => {
      await requireAnotherAdmin(transaction, await loadUser(transaction, id));
      await transaction.deleteFrom("users").where("id", "=", id).execute();
    });
    return reply.code(204).send();
  });
}
