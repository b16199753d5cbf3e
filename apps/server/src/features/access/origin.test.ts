import { expect, test } from "vitest";
import { startTestServer } from "../../testing/server.ts";
import { browserAt, PASSWORD, signedIn } from "./testing/people.ts";

test("a write passes only from the server's own pages, or from no page", async () => {
  const server = await startTestServer({ publicUrl: "https://noc.example.net" });
  const user = await signedIn(server, "operator");
  const cases = [
    [{}, 204],
    [{ origin: "http://lan.example:8080" }, 204],
    [{ origin: "https://noc.example.net" }, 204],
    [{ origin: "https://proxy.example", "sec-fetch-site": "same-origin" }, 204],
    [{ origin: "https://lan.example", host: "lan.example:443" }, 204],
    [{ origin: "http://other.example" }, 403],
    [{ origin: "http://lan.example:9090" }, 403],
    [{ origin: "http://noc.example.net" }, 403],
    [{ origin: "null" }, 403],
    [{ origin: "http://other.example", "x-forwarded-host": "other.example" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
  ];
  for (const [headers, status] of cases) {
    const reply = await user.send("DELETE", "/topology/positions", undefined, { host: "lan.example:8080", ...headers });
    expect([headers, reply.statusCode]).toEqual([headers, status]);
  }
  const elsewhere = { origin: "http://other.example" };
  const signIn = await browserAt(server).send(
    "POST",
    "/auth/sign-in",
    { name: "operator", password: PASSWORD },
    elsewhere,
  );
  expect(signIn.statusCode).toBe(403);
});

test("the demo asks for no credentials, but refuses other host names and other sites' writes", async () => {
  const browser = browserAt(await startTestServer({ simulated: true }));
  const save = async (headers) => (await browser.send("POST", "/walls", { name: "NOC" }, headers)).statusCode;
  expect(await browser.actor()).toEqual({ kind: "demo", name: "demo", role: "admin" });
  expect(await save({ host: "other.example" })).toBe(403);
  expect(await save({ host: "localhost:8080", origin: "http://other.example" })).toBe(403);
  expect(await save({ host: "localhost:8080", origin: "http://localhost:8080" })).toBe(201);
});

test("every reply, a refusal too, carries the content security policy", async () => {
  const { app } = await startTestServer();
  for (const url of ["/healthz", "/api/v1/switches", "/trunks"]) {
    const { headers } = await app.inject(url);
    const policy = headers["content-security-policy"].split(";");
    expect(policy).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(policy).not.toContain("upgrade-insecure-requests");
    expect(headers["x-content-type-options"]).toBe("nosniff");
  }
});

test.each(["true", "10.0.0.0/33", "0.0.0.0/0", "proxy.example"])(
  "--trust-proxy %s is refused in a line",
  (trustProxy) => expect(startTestServer({ trustProxy })).rejects.toThrow(/^--trust-proxy takes/),
);
