import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { ROLES } from "@trunkwatch/api/access";
import { expect, test } from "vitest";
import { startTestServer } from "../../testing/server.ts";
import { bearer, display, signedIn } from "./testing/people.ts";

const PUBLIC =
  /^\/(healthz|api\/v1\/(openapi\.json|auth\/(session|setup|sign-in|sign-out|display|oidc\/(start|callback))))$/;

/** The policy, stated apart from the routes. The first match holds, and a write that has none fails the test. */
const POLICY: [RegExp, string][] = [
  [/^\w+ \/(users|directories|discoveries|tokens|display-links|audit-log|report-schedules|channels)\b/, "admin"],
  [/^(GET|HEAD) /, "viewer"],
  [/^(POST \/(paths|planning\/\w+)|PUT \/auth\/password)$/, "viewer"],
  [/^POST \/switches\/:id\/poll$/, "operator"],
  [/^\w+ \/(alerts|alert-rules|maintenance-windows|labels|walls|topology)\b/, "operator"],
  [/^\w+ \/(switches|deliveries)\b/, "admin"],
];

/** Hears of every route as it is added, hidden ones and those of plugins too. */
async function startWithRoutes() {
  const routes = [];
  const listen = ({ fastify }) =>
    fastify.addHook("onRoute", ({ method, url }) =>
      routes.push(...[method].flat().map((one) => ({ method: one, url }))),
    );
  subscribe("fastify.initialization", listen);
  const server = await startTestServer().finally(() => unsubscribe("fastify.initialization", listen));
  return { server, routes };
}

test("every route, against every role and kind of credential", { timeout: 300_000 }, async () => {
  const { server, routes } = await startWithRoutes();
  const callers = [
    { who: "nobody", headers: {} },
    { who: "a wrong token", headers: { authorization: "Bearer twt_wrong" } },
    { who: "a wrong cookie", headers: { cookie: "trunkwatch_session=tws_wrong; trunkwatch_display=%" } },
    { who: "a display", role: "viewer", readOnly: true, headers: (await display(server)).headers() },
  ];
  for (const role of ROLES) {
    callers.push({ who: `a user (${role})`, role, headers: (await signedIn(server, role)).headers() });
    callers.push({ who: `a token (${role})`, role, headers: (await bearer(server, role)).headers() });
  }
  expect(routes.length).toBeGreaterThan(100);

  const wrong = [];
  for (const { method, url } of routes.filter((route) => !PUBLIC.test(route.url))) {
    const route = `${method} ${url.replace("/api/v1", "")}`;
    const needed = POLICY.find(([pattern]) => pattern.test(route))?.[1];
    if (!needed) wrong.push(`${route} is not in the policy`);
    const writes = !["GET", "HEAD"].includes(method);
    for (const { who, role, readOnly, headers } of callers) {
      // A body that is no JSON: those let in change nothing, and the others must be refused before it is read.
      const reply = await server.app.inject({
        url: url.replace(/:\w+|\*/g, "none"),
        method,
        headers: { ...headers, ...(writes && { "content-type": "application/json" }) },
        payload: writes ? "{" : undefined,
        payloadAsStream: true,
      });
      reply.stream().resume();
      const allowed = ROLES.indexOf(role) >= ROLES.indexOf(needed) && !(readOnly && writes);
      const expected = role ? (allowed ? "let in" : 403) : 401;
      const got = [401, 403].includes(reply.statusCode) || reply.statusCode >= 500 ? reply.statusCode : "let in";
      if (got !== expected) wrong.push(`${route} by ${who}: ${got}, not ${expected}`);
    }
  }
  expect(wrong).toEqual([]);
});

test("the public routes answer anyone, and an unknown API address tells a stranger nothing", async () => {
  const { app } = await startTestServer();
  const statusOf = async (url) => (await app.inject(url)).statusCode;
  for (const url of ["/healthz", "/api/v1/openapi.json", "/api/v1/auth/session"]) expect(await statusOf(url)).toBe(200);
  for (const url of ["/api/v1/nothing", "/%61pi/v1/switches"]) expect(await statusOf(url)).toBe(401);
});

test("a route that names no role stops the server, or, if it only reads outside the API, needs a viewer", async () => {
  const start = (feature) => startTestServer({}, { extraFeatures: [() => feature] });
  await expect(start({ routes: (api) => void api.get("/new", () => "") })).rejects.toThrow("who may use it");
  await expect(start({ rootRoutes: (app) => void app.post("/new", () => "") })).rejects.toThrow("who may use it");
  const { app } = await start({ rootRoutes: (app) => void app.get("/new", () => "") });
  expect((await app.inject("/new")).statusCode).toBe(401);
});
