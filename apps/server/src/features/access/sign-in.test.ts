import { describe, expect, test, vi } from "vitest";
import { DAY, MINUTE } from "../../platform/runtime/clock.ts";
import { fakeClock, startTestServer } from "../../testing/server.ts";
import { hashSecret } from "./credentials.ts";
import { COST } from "./password-cost.ts";
import { hashPassword, verifyPassword } from "./passwords.ts";
import { createSetupLink } from "./setup.ts";
import { browserAt, keyOf, PASSWORD, signedIn } from "./testing/people.ts";

describe("first run", () => {
  const admin = { name: "first", password: PASSWORD };

  test("the link creates the admin and signs them in, once", async () => {
    const server = await startTestServer();
    const [earlier, key] = [await createSetupLink(server.services, ""), await createSetupLink(server.services, "")].map(
      keyOf,
    );
    const browser = browserAt(server);
    expect((await browser.send("GET", "/auth/session")).json()).toEqual({ actor: null, setupNeeded: true });
    expect(await browser.status("POST", "/auth/setup", { ...admin, key: "twi_wrong" })).toBe(403);
    expect(await browser.status("POST", "/auth/setup", { ...admin, key, password: "short" })).toBe(400);
    expect((await server.request("GET", "/status", undefined, { authorization: `Bearer ${key}` })).statusCode).toBe(
      401,
    );

    expect(await browser.status("POST", "/auth/setup", { ...admin, key: earlier })).toBe(200);
    expect(await browser.actor()).toEqual({ kind: "user", name: "first", role: "admin" });
    for (const used of [earlier, key]) {
      expect(await browserAt(server).status("POST", "/auth/setup", { ...admin, name: "second", key: used })).toBe(409);
    }
    expect(await createSetupLink(server.services, "")).toBeUndefined();
  });

  test("two who use it at once make one admin", async () => {
    const server = await startTestServer({ publicUrl: "https://noc.example.net" });
    const link = await createSetupLink(server.services, "http://127.0.0.1:1");
    expect(link).toMatch(/^https:\/\/noc\.example\.net\/setup#key=/);
    const use = (name) => browserAt(server).status("POST", "/auth/setup", { ...admin, name, key: keyOf(link) });
    expect((await Promise.all([use("a"), use("b")])).sort()).toEqual([200, 409]);
    expect((await server.get("/users")).total).toBe(1);
  });
});

test("passwords are salted scrypt, however an accent was typed", async () => {
  const hash = await hashPassword("caf\u00e9 au lait");
  expect(hash).toMatch(new RegExp(`^scrypt.${COST.N}.${COST.r}.${COST.p}.`));
  expect((await vi.importActual("./password-cost.ts")).COST).toEqual({ N: 32768, r: 8, p: 3 });
  expect(await hashPassword("caf\u00e9 au lait")).not.toBe(hash);
  expect(await verifyPassword("cafe\u0301 au lait", hash)).toBe(true);
  expect(await verifyPassword("cafe au lait", hash)).toBe(false);
});

test("sign-in sets a cookie that scripts cannot read, and sign-out makes it worthless", async () => {
  const server = await startTestServer();
  await server.call("POST", "/users", { name: "Night.Shift", role: "operator", password: PASSWORD });
  const browser = browserAt(server);
  const [wrong, unknown] = [await browser.signIn("Night.Shift", "wrong"), await browser.signIn("nobody")];
  expect(wrong.statusCode).toBe(401);
  expect(unknown.body).toBe(wrong.body);

  const [cookie] = (await browser.signIn(" night.shift ")).cookies;
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Strict", path: "/" });
  expect(cookie.secure).toBeUndefined();
  expect(await browser.actor()).toEqual({ kind: "user", name: "Night.Shift", role: "operator" });

  expect(await browser.status("POST", "/auth/sign-out")).toBe(204);
  expect(browser.jar).toEqual({});
  browser.jar[cookie.name] = cookie.value;
  expect(await browser.status("GET", "/status")).toBe(401);
});

test("a session lasts while it is used, and ends after 14 idle days", async () => {
  const clock = fakeClock();
  const server = await startTestServer({}, { clock });
  const user = await signedIn(server, "viewer");
  for (const [days, status] of [
    [13, 200],
    [13, 200],
    [15, 401],
  ]) {
    await server.runJob("retention");
    clock.advance(days * DAY);
    expect(await user.status("GET", "/status")).toBe(status);
  }
  await server.runJob("retention");
  expect(await server.services.db.selectFrom("credentials").selectAll().execute()).toEqual([]);
});

describe("the limit on wrong passwords", () => {
  const countOf = (replies, status) => replies.filter(({ statusCode }) => statusCode === status).length;

  test("holds for attempts made at once, spares other addresses, and passes", async () => {
    const clock = fakeClock();
    const server = await startTestServer({}, { clock });
    await server.call("POST", "/users", { name: "admin", role: "admin", password: PASSWORD });
    const browser = browserAt(server, "127.0.0.2");
    const replies = await Promise.all(Array.from({ length: 12 }, () => browser.signIn("admin", "wrong")));
    expect([countOf(replies, 401), countOf(replies, 429)]).toEqual([5, 7]);
    expect((await browserAt(server, "127.0.0.3").signIn("admin")).statusCode).toBe(200);

    clock.advance(MINUTE);
    const refused = await browser.signIn("ADMIN");
    expect([refused.statusCode, refused.headers["retry-after"]]).toEqual([429, "240"]);
    clock.advance(4 * MINUTE);
    expect((await browser.signIn("admin")).statusCode).toBe(200);
  });

  test.each([
    ["one address trying many names", 20, (n) => ({ name: `u${n}`, address: "127.0.0.2" })],
    ["many addresses trying one name", 50, (n) => ({ name: "admin", address: `127.0.1.${n}` })],
  ])("holds for %s, whatever it claims to be forwarded for", async (_, limit, attemptOf) => {
    const clock = fakeClock();
    const server = await startTestServer({}, { clock });
    // All but the last are put in directly, since each would cost a hash.
    const earlier = Array.from({ length: limit - 1 }, (_, n) => {
      const { name, address } = attemptOf(n);
      return { id: String(n), name_hash: hashSecret(name), address, at: clock.now() };
    });
    await server.services.db.insertInto("password_attempts").values(earlier).execute();
    for (const [n, status] of [
      [100, 401],
      [101, 429],
    ]) {
      const { name, address } = attemptOf(n);
      const claim = { "x-forwarded-for": `127.0.2.${n}` };
      const reply = await browserAt(server, address).send("POST", "/auth/sign-in", { name, password: "wrong" }, claim);
      expect(reply.statusCode).toBe(status);
    }
  });
});

test("users change their own password, which signs out their other browsers", async () => {
  const server = await startTestServer();
  const [here, there] = [await signedIn(server, "viewer"), browserAt(server)];
  await there.signIn("viewer");
  const change = (currentPassword) =>
    here.send("PUT", "/auth/password", { currentPassword, password: "another long one" });
  expect((await change("wrong")).json().errors).toMatchObject([{ field: "currentPassword" }]);
  expect((await change(PASSWORD)).statusCode).toBe(204);
  expect([await here.status("GET", "/status"), await there.status("GET", "/status")]).toEqual([200, 401]);
  expect((await there.signIn("viewer")).statusCode).toBe(401);
  expect((await there.signIn("viewer", "another long one")).statusCode).toBe(200);
});
