import { expect, onTestFinished, test } from "vitest";
import { HOUR } from "../../../platform/runtime/clock.ts";
import { fakeClock, startTestServer } from "../../../testing/server.ts";
import { OIDC_SETTINGS, startOidcProvider } from "../testing/oidc-provider.ts";
import { browserAt, signedIn } from "../testing/people.ts";

const API = "https://noc.test/tw/api/v1";

async function setUp(options?) {
  const people = {
    p1: { preferred_username: "day.shift", groups: ["staff", "noc"] },
    p2: { preferred_username: "sales", groups: ["staff"] },
    p3: { preferred_username: "Admin", groups: ["admins"] },
    p4: { preferred_username: "admin token", groups: ["admins"] },
  };
  const clock = fakeClock();
  const server = await startTestServer({ publicUrl: "https://noc.test/tw" }, { clock });
  const provider = await startOidcProvider(`${API}/auth/oidc/callback`, people, options);
  onTestFinished(provider.stop);
  const settings = { ...OIDC_SETTINGS, issuer: provider.issuer };
  await server.call("PUT", "/directories/oidc", settings);

  /** Follows the provider's redirects, and answers the path of the callback. */
  async function authorize(browser, who, next = "/alerts") {
    let url = (await browser.send("GET", `/auth/oidc/start?next=${encodeURIComponent(next)}`)).headers.location;
    const cookies = [];
    while (!url.startsWith(API)) {
      const address = url.includes("/interaction/") ? `${url}?who=${who}` : url;
      const reply = await fetch(address, { redirect: "manual", headers: { cookie: cookies.join("; ") } });
      cookies.unshift(...reply.headers.getSetCookie().map((cookie) => cookie.split(";")[0]));
      url = new URL(reply.headers.get("location"), url).href;
    }
    return url.slice(API.length);
  }
  async function signIn(who, next?) {
    const browser = browserAt(server);
    const { location } = (await browser.send("GET", await authorize(browser, who, next))).headers;
    return { ...browser, location };
  }
  return { server, provider, people, clock, settings, authorize, signIn };
}

test("groups give the role, and renewals carry changes and removals but not outages", async () => {
  const { server, provider, people, signIn } = await setUp();
  const user = await signIn("p1");
  expect(user.location).toBe("/tw/alerts");
  expect(await user.actor()).toEqual({ kind: "user", name: "day.shift", role: "operator" });
  expect((await signIn("p1", "//other.example")).location).toBe("/tw/");

  provider.state.down = true;
  await server.runJob("oidc-users");
  expect((await user.actor()).role).toBe("operator");
  expect(server.services.warnings.list()).toMatchObject([{ code: "oidc" }]);
  expect((await browserAt(server).send("GET", "/auth/oidc/start")).headers.location).toContain("providerFailed");

  provider.state.down = false;
  people.p1.groups.push("admins");
  // Twice, since the provider takes each refresh token only once.
  for (const _ of [1, 2]) await server.runJob("oidc-users");
  expect((await user.actor()).role).toBe("admin");
  expect(server.services.warnings.list()).toEqual([]);

  delete people.p1;
  await server.runJob("oidc-users");
  expect(await user.status("GET", "/switches")).toBe(401);
  const { items } = await server.get("/audit-log?q=day.shift");
  expect(items.map(({ action }) => action)).toEqual(
    expect.arrayContaining(["Sign in", "Change a user's role", "Remove a user"]),
  );
});

test("no mapped group, a local user's name, a false name and a foreign callback get nobody in", async () => {
  const { server, authorize, signIn } = await setUp();
  const local = await signedIn(server, "viewer", "admin");
  for (const [who, reason] of Object.entries({ p2: "noGroup", p3: "nameTaken", p4: "badName" })) {
    const refused = await signIn(who);
    expect([refused.location, await refused.actor()]).toEqual([`/tw/sign-in?refused=${reason}`, null]);
  }
  expect((await local.actor()).role).toBe("viewer");

  const callback = await authorize(browserAt(server), "p1");
  const other = browserAt(server);
  expect((await other.send("GET", callback)).headers.location).toContain("expired");
  await other.send("GET", "/auth/oidc/start");
  expect((await other.send("GET", callback)).headers.location).toContain("providerFailed");
  expect((await server.get("/users")).items.map(({ name }) => name)).toEqual(["admin"]);
});

test("without a refresh token a session lasts 12 hours", async () => {
  const { server, clock, signIn } = await setUp({ refreshTokens: false });
  const user = await signIn("p1");
  for (const status of [200, 401]) {
    clock.advance(7 * HOUR);
    await server.runJob("oidc-users");
    expect(await user.status("GET", "/switches")).toBe(status);
  }
});

test("the secret is kept but never shown, and new groups sign the provider's users out", async () => {
  const { server, settings, signIn } = await setUp();
  const { clientSecret, ...shown } = settings;
  await server.call("PUT", "/directories/oidc", { ...shown, label: "Renamed" });
  const user = await signIn("p1");
  expect(await user.status("PUT", "/auth/password", { currentPassword: "x", password: "a new password" })).toBe(409);
  expect((await user.signIn("day.shift", "anything")).statusCode).toBe(401);
  const stored = await server.services.db.selectFrom("settings").selectAll().execute();
  const seen = [stored, await server.get("/directories"), await server.get("/audit-log")];
  expect(JSON.stringify(seen)).not.toContain(clientSecret);

  expect(await user.status("GET", "/switches")).toBe(200);
  await server.call("PUT", "/directories/oidc", { ...shown, groups: { admin: ["admins"] } });
  expect(await user.status("GET", "/switches")).toBe(401);
  const wrong = await server.request("PUT", "/directories/oidc", { ...settings, issuer: `${settings.issuer}/none` });
  expect(wrong.json().detail).toMatch(/^issuer: Discovery failed/);
});
