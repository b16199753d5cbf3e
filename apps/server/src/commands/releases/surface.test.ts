import { METRICS } from "@trunkwatch/passport/kinds";
import { expect, test } from "vitest";
import { FAMILIES } from "../../features/metrics/names.ts";
import { startTestServer } from "../../testing/server.ts";
import { createProgram } from "../program.ts";
import { apiBreaks } from "./testing/breaks.ts";
import { released } from "./testing/release.ts";

const surface = released("surface");

test("no released route, parameter or field is removed or narrowed", async () => {
  const { app } = await startTestServer();
  expect(apiBreaks(released("openapi"), (await app.inject({ url: "/api/v1/openapi.json" })).json())).toEqual([]);
});

test("the comparison of API documents sees each kind of break", () => {
  const changed = released("openapi");
  const { paths } = changed;
  const wall = paths["/api/v1/walls"].post;
  const [body, reply] = [wall.requestBody, wall.responses[201]].map(
    ({ content }) => content["application/json"].schema,
  );
  delete paths["/api/v1/tags"];
  body.required.push("sound");
  body.properties.name.maxLength = 10;
  body.properties.theme.enum.pop();
  delete reply.properties.tag;
  reply.properties.id.nullable = true;
  reply.properties.rotationSeconds = { type: "string" };
  expect(apiBreaks(released("openapi"), changed).sort()).toEqual([
    "get /api/v1/tags is gone",
    "post /api/v1/walls body.name has a lower maxLength",
    "post /api/v1/walls body.sound is now required",
    "post /api/v1/walls body.theme no longer takes light",
    "post /api/v1/walls reply.id may be null",
    "post /api/v1/walls reply.rotationSeconds is no longer integer",
    "post /api/v1/walls reply.tag is gone",
  ]);
});

test.each(Object.entries(surface.commands))("%s keeps its arguments, flags and variables", (name, promised) => {
  const command = createProgram().commands.find((candidate) => candidate.name() === name);
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  expect(`${name} ${command.usage()}`).toBe(promised.usage);
  const flags = command.options.map((option) => option.flags.replace(/^-\w, /, "").replace(/<.*?(\.\.\.)?>/, "<$1>"));
  expect(flags).toEqual(expect.arrayContaining(promised.flags.map((flag) => flag.replace(/<.*?(\.\.\.)?>/, "<$1>"))));
  expect(help.match(/TRUNKWATCH_\w+/g) ?? []).toEqual(expect.arrayContaining(promised.variables));
});

test("rules and Prometheus keep every metric name", () => {
  expect(METRICS.map(({ id }) => id)).toEqual(expect.arrayContaining(surface.metricIds));
  expect(FAMILIES.map(({ name }) => name)).toEqual(expect.arrayContaining(surface.families));
});
