import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { formatSnmprec, parseRecording, sortedView, startAgent } from "./index.ts";
import { SAMPLES } from "./testing/samples.ts";

const REFERENCE = new URL("../../../../../shared/reference/walks/toronto.snmprec", import.meta.url);
beforeEach(({ skip }) => skip(!existsSync(REFERENCE), "../shared/reference is absent"));

async function walked(varbinds, tool: string, version: string, output = ["-On"]) {
  const agent = await startAgent({ view: sortedView(varbinds) });
  onTestFinished(() => agent.close());
  const flags = [`-v${version}`, "-c", "public", ...output, "-m", "", "-t", "10", `127.0.0.1:${agent.port}`, ".1"];
  return parseRecording((await promisify(execFile)(tool, flags)).stdout);
}

test.each([
  ["snmpwalk", "1"],
  ["snmpwalk", "2c"],
  ["snmpbulkwalk", "2c"],
])("%s over v%s prints what the agent serves", async (tool, version) => {
  const visible = SAMPLES.filter(({ value }) => version !== "1" || value.type !== "counter64");
  expect(await walked(SAMPLES, tool, version)).toEqual(visible);
  const recording = parseRecording(readFileSync(REFERENCE, "utf8"));
  expect(formatSnmprec(await walked(recording, tool, version))).toBe(formatSnmprec(recording));
});

test.each([[[]], [["-Of"]], [["-Os"]]])("snmpwalk's output is read without -On, with the flags %j", async (output) => {
  expect(await walked(SAMPLES, "snmpwalk", "2c", output)).toEqual(SAMPLES);
});
