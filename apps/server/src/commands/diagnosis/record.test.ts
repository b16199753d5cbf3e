import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { catalogOf, isForbidden } from "@trunkwatch/mib";
import { WRITE_COMMUNITY } from "@trunkwatch/simulator";
import { formatSnmprec, parseRecording, sortedView } from "@trunkwatch/simulator/agent";
import { expect, test } from "vitest";
import { scratchFolder } from "../../testing/server.ts";
import { record } from "./record.ts";
import { fakeTerminal, simulatedNode, targetAt } from "./testing/node.ts";

const NEVER = new AbortController().signal;

async function setUp(options = {}) {
  const node = simulatedNode();
  const agent = await node.serve({ recordOids: true, ...options });
  return { ...node, agent, output: join(scratchFolder(), "node.snmprec"), terminal: fakeTerminal() };
}

test.each(["1", "2c"] as const)("a recording over v%s holds every value but the communities", async (version) => {
  const { agent, view, output, terminal } = await setUp();
  expect(await record(targetAt(agent.port, { version }), { output }, terminal, NEVER)).toBe("ok");

  const all = [];
  for (let found = view.next("1.3"); found; found = view.next(found.oid)) all.push(found);
  expect(formatSnmprec(all)).toContain(WRITE_COMMUNITY);
  const saved = readFileSync(output, "utf8");
  expect(saved).toBe(formatSnmprec(all.filter(({ oid }) => !isForbidden(oid))));
  expect(saved).not.toContain(WRITE_COMMUNITY);
  expect(agent.counters.oids.filter(isForbidden)).toEqual([]);
  expect(agent.counters.requests).toBeLessThan(all.length / 8);
  expect(new Set(terminal.steps).size).toBeGreaterThan(10);
});

test("an interrupted recording is saved, and marked", async () => {
  const { agent, output, terminal } = await setUp();
  const controller = new AbortController();
  const progress = () => agent.counters.requests > 15 && controller.abort();
  expect(await record(targetAt(agent.port), { output }, { ...terminal, progress }, controller.signal)).toBe("partial");
  const saved = readFileSync(output, "utf8");
  expect(saved).toMatch(/^# Incomplete/);
  expect(parseRecording(saved).length).toBeGreaterThan(10);
  expect(terminal.text()).toContain("incomplete");
});

test("a file that cannot be saved is refused before the switch is asked", async () => {
  const { agent, output, terminal } = await setUp();
  const recordTo = (flags) => record(targetAt(agent.port), flags, terminal, NEVER);
  writeFileSync(output, "earlier");
  await expect(recordTo({ output })).rejects.toThrow("--force");
  await expect(recordTo({ output: join(scratchFolder(), "absent", "file") })).rejects.toThrow("ENOENT");
  await expect(recordTo({ output: scratchFolder(), force: true })).rejects.toThrow("is a folder");
  expect(agent.counters.requests).toBe(0);
  expect(readFileSync(output, "utf8")).toBe("earlier");
  expect(await recordTo({ output, force: true })).toBe("ok");
});

test("a silent switch leaves no file", async () => {
  const { agent, output, terminal } = await setUp({ community: "other" });
  const target = targetAt(agent.port, { timeoutMs: 100, retries: 0 });
  await expect(record(target, { output }, terminal, NEVER)).rejects.toThrow("No answer");
  expect(existsSync(output)).toBe(false);
});

async function recordOf(lines: string[]) {
  const { agent, output, terminal } = await setUp({ view: sortedView(parseRecording(lines.join("\n"))) });
  const outcome = await record(targetAt(agent.port), { output }, terminal, NEVER).catch((error) => error.message);
  return { outcome, saved: existsSync(output) && readFileSync(output, "utf8") };
}

test("the interface tables are recorded, and no other standard MIB", async () => {
  const kept = [
    "1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.562.36.1.2",
    "1.3.6.1.2.1.2.2.1.2.1|4|OamEnet",
    "1.3.6.1.2.1.31.1.1.1.1.1|4|Lp/0",
    `${catalogOf("carrier").attribute("modNodeName").oid}.1|4|LAB`,
  ];
  expect(await recordOf([...kept, "1.3.6.1.6.3.18.1.1.1.2.1|4|s3cret"])).toEqual({
    outcome: "ok",
    saved: `${kept.join("\n")}\n`,
  });
});

test("another device is refused, and a Passport that hides its components is incomplete", async () => {
  expect(await recordOf(["1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.9.1.1"])).toEqual({
    outcome: expect.stringContaining("not a Passport"),
    saved: false,
  });
  expect(await recordOf(["1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.562.36.1.2"])).toEqual({
    outcome: "partial",
    saved: expect.stringMatching(/^# Incomplete/),
  });
});
