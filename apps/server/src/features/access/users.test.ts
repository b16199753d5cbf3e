import { expect, test } from "vitest";
import { startTestServer } from "../../testing/server.ts";
import { resetPassword } from "./reset-password.ts";
import { browserAt, openStream, PASSWORD, signedIn } from "./testing/people.ts";

test("names are unique in any case, and cannot pass for a token", async () => {
  const server = await startTestServer();
  const add = async (name) =>
    (await server.request("POST", "/users", { name, role: "viewer", password: PASSWORD })).statusCode;
  expect([await add("Équipe"), await add("éQUIPE"), await add("admin token"), await add("")]).toEqual([
    201, 409, 400, 400,
  ]);
});

test("a new role holds at once, and a new password ends the user's sessions", async () => {
  const server = await startTestServer();
  const user = await signedIn(server, "viewer");
  expect(await user.status("POST", "/walls", { name: "NOC" })).toBe(403);
  await server.call("PATCH", `/users/${user.id}`, { role: "operator" });
  expect(await user.status("POST", "/walls", { name: "NOC" })).toBe(201);
  await server.call("PATCH", `/users/${user.id}`, { password: "another long one" });
  expect(await user.actor()).toBeNull();
  expect((await user.signIn("viewer", "another long one")).statusCode).toBe(200);
});

test("the last admin stays, even when two go at once", async () => {
  const server = await startTestServer();
  const [a, b] = [await signedIn(server, "admin", "a"), await signedIn(server, "admin", "b")];
  const replies = await Promise.all([
    server.request("DELETE", `/users/${a.id}`),
    server.request("PATCH", `/users/${b.id}`, { role: "viewer" }),
  ]);
  expect(replies.filter(({ statusCode }) => statusCode === 409)).toHaveLength(1);
  const [last, ...others] = (await server.get("/users")).items.filter(({ role }) => role === "admin");
  expect(others).toEqual([]);
  expect((await server.request("DELETE", `/users/${last.id}`)).json().detail).toContain("is the last admin");
  expect((await server.request("PATCH", `/users/${last.id}`, { role: "operator" })).statusCode).toBe(409);
  expect((await server.request("PATCH", `/users/${last.id}`, { role: "admin" })).statusCode).toBe(200);
});

test("a reset beside a running server lifts the limit, ends sessions and streams, and is audited", async () => {
  const server = await startTestServer();
  const user = await signedIn(server, "admin");
  const stream = await openStream(await server.listen(), user.headers());
  await Promise.all(Array.from({ length: 5 }, () => browserAt(server).signIn("admin", "wrong")));
  await expect(resetPassword(server.settings, "root", "another long one")).rejects.toThrow(
    "no user root. Admins: admin.",
  );
  await expect(resetPassword(server.settings, "admin", "short")).rejects.toThrow("at least 10");

  await resetPassword(server.settings, "Admin", "another long one");
  await stream.ended;
  expect(await user.actor()).toBeNull();
  expect((await user.signIn("admin", "another long one")).statusCode).toBe(200);
  expect((await server.get("/audit-log?q=reset")).items).toMatchObject([{ actor: "command line", subject: "admin" }]);
});
