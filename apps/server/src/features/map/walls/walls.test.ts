import { MAX_WALLS } from "@trunkwatch/api/walls";
import { expect, test } from "vitest";
import { startTestServer } from "../../../testing/server.ts";

test("a wall is saved, changed, listed by name and removed", async () => {
  const server = await startTestServer();
  const west = await server.call("POST", "/walls", { name: "West", tag: "west", screens: [{ panels: ["map"] }] });
  expect(west).toMatchObject({ screens: [{ panels: ["map"], colouring: "utilization" }], sound: false, theme: "dark" });
  const east = await server.call("POST", "/walls", { name: "east" });
  expect(await server.get("/walls")).toEqual({ items: [east, west], total: 2 });

  await server.call("PUT", `/walls/${west.id}`, { name: "WEST", sound: true });
  expect(await server.get(`/walls/${west.id}`)).toMatchObject({ name: "WEST", sound: true, tag: null });

  await server.call("DELETE", `/walls/${west.id}`);
  expect((await server.request("PUT", `/walls/${west.id}`, { name: "West" })).statusCode).toBe(404);
  expect(await server.get("/walls")).toEqual({ items: [east], total: 1 });
});

test.each([
  [{ name: " " }, 400, "name"],
  [{ name: "noc" }, 409, "name"],
  [{ name: "A", screens: [] }, 400, "screens"],
  [{ name: "A", screens: [{ panels: ["map", "map"] }] }, 400, "screens.0.panels"],
  [{ name: "A", rotationSeconds: 1 }, 400, "rotationSeconds"],
])("%j is refused with %i, naming %s", async (wall, status, field) => {
  const server = await startTestServer();
  await server.call("POST", "/walls", { name: "NOC" });
  expect((await server.request("POST", "/walls", wall)).json()).toMatchObject({ status, errors: [{ field }] });
});

test("requests that race do not get past the limit", async () => {
  const server = await startTestServer();
  const posts = Array.from({ length: MAX_WALLS + 2 }, (_, n) =>
    server.request("POST", "/walls", { name: `Wall ${n}` }),
  );
  expect((await Promise.all(posts)).filter(({ statusCode }) => statusCode === 409)).toHaveLength(2);
  expect((await server.get("/walls")).total).toBe(MAX_WALLS);
});
