import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { parseRecording } from "./agent/index.ts";
import { startNetwork } from "./run.ts";
import { networkOnClock, walk } from "./testing/reading.ts";

it.each([
  ["snmpwalk", "1", "STJOHNS"],
  ["snmpwalk", "2c", "HALIFAX"],
  ["snmpbulkwalk", "2c", "TORONTO"],
])("net-snmp's %s -v%s reads all of %s", { timeout: 120_000 }, async (tool, version, name) => {
  const running = await startNetwork(networkOnClock().network);
  onTestFinished(running.close);
  const { host, port, view } = running.node(name);
  const args = ["-v", version, "-c", "public", "-t", "10", "-m", "", "-On", "-Ox", `${host}:${port}`, ".1.3"];
  const { stdout } = await promisify(execFile)(tool, args, { maxBuffer: 2 ** 26 });
  const lines = (varbinds) =>
    varbinds.map(
      ({ oid, value }) => `${oid} ${value.type} ${value.type === "octets" ? [...value.value] : value.value}`,
    );
  expect(lines(parseRecording(stdout))).toEqual(lines([...walk(view)]));
});
