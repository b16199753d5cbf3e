import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { z } from "zod";
import { contact } from "../live/store.ts";
import { apiUrl, request, requestAll } from "./client.ts";

const problem = { type: "about:blank", title: "Bad Request", status: 400, detail: "port: too big" };
const server = createServer(({ url }, response) => {
  const { pathname, searchParams } = new URL(url, "http://localhost");
  const send = (status, body) => response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body));
  if (pathname.endsWith("/refused")) send(400, { ...problem, errors: [{ field: "port", message: "too big" }] });
  if (pathname.endsWith("/proxy")) send(502, "<html>Bad Gateway</html>");
  if (pathname.endsWith("/list")) send(200, { items: [Number(searchParams.get("offset"))], total: 3 });
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const realFetch = fetch;
  vi.stubGlobal("fetch", (path, init) => realFetch(`http://127.0.0.1:${server.address().port}${path}`, init));
});

afterAll(() => {
  vi.unstubAllGlobals();
  server.closeAllConnections();
  server.close();
});

test("empty parameters are left out, and lists repeat", () => {
  const params = { q: "", tag: undefined, limit: 0, stale: false, health: ["down", undefined, "up"], name: "a&b" };
  expect(apiUrl("/trunks", params)).toBe("/api/v1/trunks?limit=0&stale=false&health=down&health=up&name=a%26b");
});

test("a problem document becomes field errors", async () => {
  await expect(request("/refused", {})).rejects.toMatchObject({
    message: "port: too big",
    fieldErrors: { port: "too big" },
    transient: false,
  });
});

test("a reply of the wrong shape is an error that names the field", async () => {
  await expect(request("/list", { schema: z.object({ total: z.string() }) })).rejects.toThrow(/not understood \(total/);
});

test("a proxy's error page counts as no answer, until a real one comes", async () => {
  await expect(request("/proxy", {})).rejects.toMatchObject({ status: 502, transient: true });
  expect(contact.unansweredSince).not.toBeNull();
  expect(await requestAll("/list", z.number())).toEqual([0, 1, 2]);
  expect(contact.unansweredSince).toBeNull();
});

test("a request that hangs is given up", async () => {
  await expect(request("/hangs", { timeoutMs: 20 })).rejects.toThrow("did not answer in time");
});
