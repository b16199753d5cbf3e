import { SYSTEM } from "@trunkwatch/mib";
import { sortedView, startAgent } from "@trunkwatch/simulator/agent";
import { openReader } from "@trunkwatch/snmp";
import { expect, onTestFinished, test } from "vitest";
import { identify } from "./index.ts";
import { TestSwitch } from "./testing/switch.ts";

const PASSPORT_7480 = "1.3.6.1.4.1.562.36.1.2";
const LATER_MODEL = "1.3.6.1.4.1.562.36.1.77";

async function agentWith(sysObjectId, family, timeoutMs = 10_000) {
  const values = new Map(family ? new TestSwitch(family).set("Mod", { NodeName: "OTTAWA\0" }).values : []);
  if (sysObjectId) {
    values.set(SYSTEM.sysObjectID, { type: "oid", value: sysObjectId });
    values.set(SYSTEM.sysDescr, { type: "octets", value: Buffer.from("Passport, it says") });
    values.set(SYSTEM.sysUpTime, { type: "timeTicks", value: 4200 });
  }
  const agent = await startAgent({ view: sortedView([...values].map(([oid, value]) => ({ oid, value }))) });
  const target = { host: agent.host, port: agent.port, community: "public", timeoutMs, retries: 0 };
  const reader = openReader({ ...target, version: "1", acceptOtherReplyAddress: false });
  onTestFinished(() => {
    reader.close();
    return agent.close();
  });
  return { agent, reader };
}

test("a known switch takes one request", async () => {
  const { agent, reader } = await agentWith(PASSPORT_7480, "carrier");
  expect(await identify(reader, "carrier")).toEqual({
    status: "passport",
    identity: {
      family: "carrier",
      model: "Passport 7480",
      nodeName: "OTTAWA",
      sysObjectId: PASSPORT_7480,
      description: "Passport, it says",
    },
    uptimeTicks: 4200,
    problems: [],
  });
  expect(agent.counters.requests).toBe(1);
});

test.each([
  ["a first meeting", PASSPORT_7480, "carrier", undefined],
  ["a model later than the MIBs", LATER_MODEL, "carrier", undefined],
  ["a switch that now runs the other family's software", PASSPORT_7480, "magellan", "carrier"],
  ["a view without the system group", null, "magellan", undefined],
])("finds the family of %s", async (_, sysObjectId, family, known) => {
  const { reader } = await agentWith(sysObjectId, family);
  expect(await identify(reader, known)).toMatchObject({
    identity: { family, nodeName: "OTTAWA" },
    uptimeTicks: sysObjectId ? 4200 : null,
  });
});

test.each([
  ["notPassport", "1.3.6.1.4.1.9.1.1"],
  ["viewTooNarrow", PASSPORT_7480],
  ["viewTooNarrow", LATER_MODEL],
  ["viewTooNarrow", null],
])("an agent without components is %s when its id is %s, whatever it calls itself", async (status, sysObjectId) => {
  const { reader } = await agentWith(sysObjectId, null);
  expect(await identify(reader)).toMatchObject({ status, problems: [{ code: status }] });
});

test("a silent agent is unreachable", async () => {
  const { agent, reader } = await agentWith(PASSPORT_7480, "carrier", 100);
  agent.setSilent(true);
  expect((await identify(reader, "carrier")).status).toBe("unreachable");
});
