import { Attribute, Change } from "ldapts";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, startTestServer } from "../../../testing/server.ts";
import { browserAt, signedIn } from "../testing/people.ts";
import { groupDn, passwordOf, personDn, personEntry, startSlapd } from "../testing/slapd.ts";

async function setUp() {
  const slapd = await startSlapd(scratchFolder());
  onTestFinished(slapd.stop);
  const server = await startTestServer();
  await server.call("PUT", "/directories/ldap", slapd.settings);
  async function signIn(name, password = passwordOf(name)) {
    const browser = browserAt(server);
    const reply = await browser.signIn(name, password);
    return { ...browser, code: reply.statusCode, detail: reply.json().detail };
  }
  return { slapd, server, signIn };
}

test("the highest mapped group gives the role, and nobody else gets in", async () => {
  const { server, signIn } = await setUp();
  const local = await signedIn(server, "viewer", "admin");
  expect(await (await signIn("DAY", passwordOf("day"))).actor()).toMatchObject({ name: "day", role: "operator" });
  expect((await (await signIn("lead")).actor()).role).toBe("admin");
  expect(await signIn("sales")).toMatchObject({ code: 403, detail: expect.stringContaining("in no group") });
  for (const name of ["d*", "day)(uid=*", "nobody"]) expect((await signIn(name, passwordOf("day"))).code).toBe(401);
  expect((await signIn("day", "")).code).toBe(400);
  expect((await signIn("admin")).code).toBe(401);
  expect((await local.actor()).role).toBe("viewer");
  expect((await server.call("POST", "/directories/ldap/test", { name: "admin" })).verdict).toContain("another user");

  const { items } = await server.get("/users");
  expect(items.map(({ name, source }) => `${name} ${source}`)).toEqual(["admin local", "day ldap", "lead ldap"]);
  expect((await server.request("PATCH", `/users/${items[1].id}`, { role: "admin" })).statusCode).toBe(409);
  const codes = [];
  for (let tries = 0; tries < 6; tries++) codes.push((await signIn("night", "wrong")).code);
  expect(codes).toEqual([401, 401, 401, 401, 401, 429]);
});

test("changes in the directory reach open sessions, and its outage does not", async () => {
  const { slapd, server, signIn } = await setUp();
  const local = await signedIn(server, "admin", "local");
  const users = [await signIn("day"), await signIn("night"), await signIn("lead")];
  const roles = () => Promise.all(users.map(async (user) => (await user.actor())?.role));
  const leave = (group, type, value) =>
    slapd.admin.modify(
      groupDn(group),
      new Change({ operation: "delete", modification: new Attribute({ type, values: [value] }) }),
    );
  await leave("noc", "memberUid", "day");
  await leave("admins", "member", personDn("lead"));
  // Someone else now has the name.
  await slapd.admin.del(personDn("night"));
  await slapd.admin.add(personDn("night"), personEntry("night"));
  await server.runJob("ldap-users");
  expect(await roles()).toEqual([undefined, undefined, "operator"]);

  await slapd.stop();
  await server.runJob("ldap-users");
  expect(await roles()).toEqual([undefined, undefined, "operator"]);
  expect(server.services.warnings.list()).toMatchObject([{ code: "ldap" }]);
  for (let tries = 0; tries < 21; tries++) expect((await signIn("lead")).code).toBe(503);
  expect((await local.signIn("local")).statusCode).toBe(200);
  expect((await server.request("DELETE", `/users/${local.id}`)).statusCode).toBe(409);

  await server.call("DELETE", "/directories/ldap");
  expect(await users[2].actor()).toBeNull();
});

test("settings are tried before they are saved, and the password goes nowhere new", async () => {
  const { slapd, server, signIn } = await setUp();
  const { bindPassword, ...shown } = slapd.settings;
  const refusal = async (body) => (await server.request("PUT", "/directories/ldap", body)).json().detail;
  const changed = (change) => refusal({ ...slapd.settings, ...change });
  expect(await changed({ bindPassword: "wrong" })).toMatch(/^bindPassword: Bind refused/);
  expect(await changed({ caCertificate: "" })).toMatch(/^url: .*self.signed/);
  expect(await changed({ caCertificate: "", url: slapd.secureUrl })).toMatch(/^url: .*self.signed/);
  expect(await changed({ baseDn: "dc=other" })).toMatch(/^baseDn: /);
  expect(await changed({ groups: { viewer: [groupDn("none")] } })).toMatch(/^groups.viewer: The group cn=none/);
  expect(await refusal({ ...shown, url: slapd.secureUrl })).toMatch(/^bindPassword: Give the password/);
  expect(await refusal(shown)).toBeUndefined();

  expect(await changed({ url: slapd.secureUrl })).toBeUndefined();
  expect((await signIn("day")).code).toBe(200);
  expect(JSON.stringify([await server.get("/directories"), await server.get("/audit-log")])).not.toContain(
    bindPassword,
  );
});
