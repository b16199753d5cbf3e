import { expect, test } from "vitest";
import { ADMIN_TOKEN, startTestServer } from "../../testing/server.ts";

test("the OpenAPI document says what each kind of route takes and sends", async () => {
  const server = await startTestServer();
  const { paths } = (await server.app.inject({ url: "/api/v1/openapi.json" })).json();
  const typesOf = (path, method = "get") => Object.keys(paths[path][method].responses[200].content);
  expect(typesOf("/api/v1/trunks")).toEqual(["application/json"]);
  expect(typesOf("/api/v1/trunks.csv")).toEqual(["text/csv"]);
  expect(typesOf("/api/v1/stream")).toEqual(["text/event-stream"]);
  expect(typesOf("/metrics")).toEqual(["text/plain"]);
  expect(Object.keys(paths["/api/v1/switches/import"].post.requestBody.content)).toEqual([
    "text/csv",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ]);
  expect(paths["/api/v1/switches/{id}"].delete.responses[204]).toEqual({ description: "Done" });

  // A GET without a response schema is taken for a stream, unless it is CSV or says what it produces.
  const streams = Object.keys(paths).filter((path) => paths[path].get?.responses[200]?.content["text/event-stream"]);
  expect(streams).toEqual(["/api/v1/stream"]);
  expect(JSON.stringify(paths)).not.toMatch(/\\p\{/i);
  const operations = Object.values(paths).flatMap(Object.values);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  expect(operations.filter(({ summary, responses }) => !summary || !responses.default)).toEqual([]);
});

test("the API docs are served to those who have signed in", async () => {
  const { app } = await startTestServer();
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
  expect((await app.inject({ url: "/api/docs", headers })).body).toContain("/api/docs/static/swagger-ui-bundle.js");
  expect((await app.inject({ url: "/api/docs" })).statusCode).toBe(401);
});
