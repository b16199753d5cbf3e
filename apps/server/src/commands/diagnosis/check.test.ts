import { SYSTEM } from "@trunkwatch/mib";
import { sortedView } from "@trunkwatch/simulator/agent";
import { expect, test } from "vitest";
import { check } from "./check.ts";
import { standardTerminal } from "./terminal.ts";
import { fakeTerminal, simulatedNode, targetAt } from "./testing/node.ts";

async function checked(options = {}, target = {}) {
  const agent = await simulatedNode().serve(options);
  const terminal = fakeTerminal();
  const status = await check(targetAt(agent.port, target), terminal);
  return { status, text: terminal.text() };
}

test("a healthy switch is described, with what a poll costs", async () => {
  const { status, text } = await checked();
  expect(status).toBe("ok");
  expect(text).toMatch(/^Found EDMONTON, a Passport .* over SNMPv2c/);
  expect(text).toMatch(/Trunks +\d/);
  expect(text).not.toContain("Problems");
  const [first, second] = [...text.matchAll(/poll +[\d,]+ values in (\d+) requests/g)].map((found) => Number(found[1]));
  expect(second).toBeLessThan(first);
});

test("what was learned about the agent is shown", async () => {
  const { text } = await checked({ faults: { "too-big": 484, "bulk-error": true } });
  expect(text).toContain("v2c, without GETBULK");
  expect(text).toMatch(/Message size +4\d\d bytes/);
});

test("a failing column is named", async () => {
  const { status, text } = await checked({ faults: { "gen-err": simulatedNode().oidOf("trkMeasuredSpeedToIf") } });
  expect(status).toBe("partial");
  expect(text).toMatch(/\(genErr\)\. Not read in full: .*trkMeasuredSpeedToIf/);
});

test("silence gets advice, without the community", async () => {
  const { status, text } = await checked({}, { community: "s3cret", timeoutMs: 100, retries: 0 });
  expect(status).toBe("unreachable");
  expect(text).toContain("Check the community");
  expect(text).not.toContain("s3cret");
});

test("another make of device is told apart", async () => {
  const view = sortedView([{ oid: SYSTEM.sysObjectID, value: { type: "oid", value: "1.3.6.1.4.1.8072" } }]);
  expect(await checked({ view })).toMatchObject({
    status: "unreachable",
    text: expect.stringContaining("not a Passport"),
  });
});

test("text from a switch cannot steer the terminal", () => {
  const written: string[] = [];
  const stream = { write: (text: string) => written.push(text) };
  standardTerminal(stream, stream).print("A\u001b[2J\u009bB\r");
  expect(written).toEqual(["A [2J B \n"]);
});
