import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SYSTEM } from "@trunkwatch/mib";
import { createNetwork } from "@trunkwatch/simulator";
import { formatSnmprec } from "@trunkwatch/simulator/agent";
import { parse } from "csv-parse/sync";
import { expect, it, onTestFinished } from "vitest";
import { CommandError } from "../../platform/runtime/errors.ts";
import { scratchFolder, startTestServer } from "../../testing/server.ts";
import { describeAgents, describeFaults } from "./describe.ts";
import { hostAndPort } from "./options.ts";
import { readRecording } from "./recording.ts";
import { simulate } from "./simulate.ts";

const FLAGS = { switches: 2, seed: 1, happenings: false, host: "127.0.0.1", basePort: 0, community: "public" };

async function started(flags) {
  const simulation = await simulate({ ...FLAGS, ...flags });
  onTestFinished(simulation.close);
  return simulation.agents;
}

async function polledOnce({ port, community }) {
  const server = await startTestServer();
  const id = await server.addSwitch(Number(port), { community, timeoutMs: 10_000 });
  return { ...(await server.poll(id)), nodeName: (await server.get(`/switches/${id}`)).nodeName };
}

it("writes a switch list of agents that answer, without the neighbour", async () => {
  const csv = join(scratchFolder(), "switches.csv");
  const agents = await started({ csv, community: "-a, b" });
  const rows = parse(readFileSync(csv), { columns: true });
  expect(rows.map(({ name }) => name)).toEqual(["TORONTO", "MONTREAL"]);
  expect(await polledOnce(rows[1])).toMatchObject({ status: "ok", nodeName: "MONTREAL" });
  expect(describeAgents(agents, { ...FLAGS, csv })).toMatch(/CHICAGO .*left off[\s\S]*import .*switches\.csv/);
});

it("replays a recording, with a fault on a column named as in the MIB", async () => {
  const { view } = createNetwork().node("IQALUIT");
  const varbinds = [];
  for (let found = view.next("1.3"); found; found = view.next(found.oid)) varbinds.push(found);
  const file = join(scratchFolder(), "north.snmprec");
  writeFileSync(file, formatSnmprec(varbinds));
  const [agent] = await started({ replay: [file], fault: ["gen-err=trkMeasuredSpeedToIf"] });
  expect(agent.name).toBe("north");
  expect(await polledOnce(agent)).toMatchObject({ status: "partial", nodeName: "IQALUIT" });
});

it.each([
  ["latin1", "latin1"],
  ["utf16le", "utf8"],
] as const)("replays a pasted session saved as %s, and says what it skipped", async (encoding, served) => {
  const file = join(scratchFolder(), "walk.txt");
  const session = "$ snmpwalk -c s3cret 127.0.0.1\r\nSNMPv2-MIB::sysLocation.0 = STRING: Québec\r\n$ \r\n";
  writeFileSync(file, session, encoding);
  expect((await readRecording(file)).view.get(SYSTEM.sysLocation).value).toEqual(Buffer.from("Québec", served));
  const printed = describeAgents(await started({ replay: [file] }), FLAGS);
  expect(printed).toContain("read 1 value, skipped 2 lines.\n  Line 1 and 1 more: expected OID = TYPE: value.");
  expect(printed).not.toContain("s3cret");

  writeFileSync(file, "Timeout\n");
  await expect(readRecording(file)).rejects.toThrow(/holds no values.*Line 1/);
});

it.each([
  [{ fault: ["gremlins"] }, /Unknown fault "gremlins"/],
  [{ fault: ["gen-err=trkNothing"] }, /takes an OID, not "trkNothing"/],
  [{ replay: ["absent.snmprec"] }, /Cannot replay absent.snmprec/],
  [{ basePort: 65_535 }, /3 agents need a --base-port of 65533 or less/],
  [{ size: { trunks: 3, interfaces: 8, circuits: 10 } }, /even number of trunks/],
  [{ csv: join("absent", "folder", "list.csv") }, /Cannot write/],
])("refuses %j in one line", async (flags, reason) => {
  const error = await simulate({ ...FLAGS, ...flags }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CommandError);
  expect(error.message).toMatch(reason);
});

it("says what to do when a port is taken", async () => {
  const [{ port }] = await started({});
  await expect(simulate({ ...FLAGS, basePort: port })).rejects.toThrow(/Choose other ports with --base-port/);
});

it("lists each fault with the form of its argument", () => {
  expect(describeFaults()).toMatch(/gen-err=COLUMN .*\n[\s\S]*loss\[=0\.1\] [\s\S]*\n {2}garbage {2}/);
});

it("reads a trap target", () => {
  expect([hostAndPort("server:1162"), hostAndPort("[::1]:162")]).toEqual([
    { host: "server", port: 1162 },
    { host: "::1", port: 162 },
  ]);
  for (const text of ["1162", "server", "server:0", "server:65536"]) expect(() => hostAndPort(text)).toThrow(/such as/);
});
