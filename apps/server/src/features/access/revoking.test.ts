import { sql } from "kysely";
import { expect, test } from "vitest";
import { DAY } from "../../platform/runtime/clock.ts";
import { fakeClock, ON_POSTGRES, startTestServer } from "../../testing/server.ts";
import { bearer, browserAt, display, keyOf, openStream, PASSWORD, signedIn } from "./testing/people.ts";

/** On PostgreSQL, a second server on the same database. */
const peerOf = (server) => (ON_POSTGRES ? startTestServer({ dataDir: server.settings.dataDir }) : server);

test.each([
  [
    "revoking a token",
    (server) => bearer(server, "viewer"),
    (server, { id }) => server.call("DELETE", `/tokens/${id}`),
  ],
  ["revoking a display link", display, (server, { id }) => server.call("DELETE", `/display-links/${id}`)],
  [
    "removing a user",
    (server) => signedIn(server, "viewer"),
    (server, { id }) => server.call("DELETE", `/users/${id}`),
  ],
  ["signing out", (server) => signedIn(server, "viewer"), (_, user) => user.send("POST", "/auth/sign-out")],
])("%s ends its streams on every server, and no others", async (_, grant, revoke) => {
  const server = await startTestServer();
  const url = await (await peerOf(server)).listen();
  const holder = await grant(server);
  const headers = holder.headers();
  const stream = await openStream(url, headers);
  const other = await openStream(url, (await bearer(server, "viewer", "other")).headers());

  await revoke(server, holder);
  await stream.ended;
  expect(stream.text).toMatch(/"topics":\["access"\].*\n\n$/);
  await expect(openStream(url, headers)).rejects.toThrow("401");
  await server.call("POST", "/walls", { name: "NOC" });
  await expect.poll(() => other.text, { timeout: 30_000 }).toContain('"walls"');
  expect(other.open).toBe(true);
});

test("servers that share a database share the limit on wrong passwords", async () => {
  const server = await startTestServer();
  const peer = await peerOf(server);
  const replies = await Promise.all(
    [0, 1, 2, 3].flatMap(() => [server, peer].map((at) => browserAt(at).signIn("a", "b"))),
  );
  expect(replies.filter(({ statusCode }) => statusCode === 429)).toHaveLength(3);
});

test("a display link opens its wall after a restart and years on, also without its cookie, until it is revoked", async () => {
  const clock = fakeClock();
  const first = await startTestServer({ publicUrl: "https://noc.example.net" }, { clock });
  const wall = await first.call("POST", "/walls", { name: "West" });
  expect((await first.request("POST", "/display-links", { name: "NOC", wallId: "none" })).statusCode).toBe(400);
  const { id, url } = await first.call("POST", "/display-links", { name: "NOC", wallId: wall.id });
  expect(url).toBe(`https://noc.example.net/wall?id=${wall.id}#key=${keyOf(url)}`);
  const { jar } = await display(first, "Lobby");
  await first.close();

  clock.advance(1000 * DAY);
  const server = await startTestServer({ dataDir: first.settings.dataDir }, { clock });
  await server.runJob("retention");
  const [kept, fresh] = [browserAt(server), browserAt(server)];
  Object.assign(kept.jar, jar);
  expect(await kept.actor()).toEqual({ kind: "display", name: "Lobby (display)", role: "viewer" });
  expect(await fresh.status("POST", "/auth/display", { key: keyOf(url) })).toBe(200);
  expect(await fresh.status("GET", "/walls")).toBe(200);

  await server.call("DELETE", `/display-links/${id}`);
  expect(await fresh.status("POST", "/auth/display", { key: keyOf(url) })).toBe(401);
});

test("signing in and out at a wall leaves it its link; trying a link while signed in leaves nothing", async () => {
  const server = await startTestServer();
  const [wall, admin] = [await display(server), await signedIn(server, "admin")];
  await wall.signIn("admin");
  expect((await wall.actor()).role).toBe("admin");
  await wall.send("POST", "/auth/sign-out");
  expect((await wall.actor()).kind).toBe("display");

  await admin.send("POST", "/auth/display", { key: wall.key });
  await admin.send("POST", "/auth/sign-out");
  expect(await admin.actor()).toBeNull();
});

test("a secret works only as what it is, and only its hash is kept", async () => {
  const server = await startTestServer();
  const [user, wall, { token, id }] = [
    await signedIn(server, "admin"),
    await display(server),
    await bearer(server, "admin"),
  ];
  const session = user.jar.trunkwatch_session;
  for (const secret of [session, wall.key]) {
    expect((await server.request("GET", "/status", undefined, { authorization: `Bearer ${secret}` })).statusCode).toBe(
      401,
    );
  }
  expect(await browserAt(server).status("POST", "/auth/display", { key: token })).toBe(401);
  expect(await user.status("DELETE", `/display-links/${id}`)).toBe(404);

  const tables = ["users", "credentials", "audit_log"].map((name) =>
    server.services.db.selectFrom(name).selectAll().execute(),
  );
  const lists = ["/users", "/tokens", "/display-links"].map(server.get);
  const everything = JSON.stringify(await Promise.all([...tables, ...lists]));
  for (const secret of [session, wall.key, token, PASSWORD]) expect(everything).not.toContain(secret);
});

test.skipIf(ON_POSTGRES)("a database that takes no writes signs nobody out", async () => {
  const clock = fakeClock();
  const server = await startTestServer({}, { clock });
  const holders = [await signedIn(server, "viewer"), await display(server)];
  await sql`pragma query_only = on`.execute(server.services.db);
  clock.advance(DAY);
  for (const holder of holders) expect(await holder.status("GET", "/switches")).toBe(200);
});
