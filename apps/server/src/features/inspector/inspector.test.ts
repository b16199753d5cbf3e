import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { catalogOf, FAMILIES, isForbidden } from "@trunkwatch/mib";
import { sortedView } from "@trunkwatch/simulator/agent";
import { describe, expect, it } from "vitest";
import { shared } from "../../testing/lifetime.ts";
import { ADMIN_TOKEN, scratchFolder, startTestServer } from "../../testing/server.ts";
import { MAX_READS_PER_SWITCH } from "./read-queue.ts";
import { startInspector, varbindsOf } from "./testing/switch.ts";

const R = "1.3.6.1.4.1.562.36.2.1";
const catalog = catalogOf("carrier");
const vccs = Array.from({ length: 60 }, (_, position) => `AtmIf/31 Vcc/0.${32 + position}`);
const SERVED = varbindsOf("carrier", {
  "Trk/1": { trkAdminState: "unlocked" },
  "Trk/10": {
    trkAdminState: "locked",
    trkAlarmStatus: ["critical"],
    trkMeasuredRoundTripDelayUsec: 12.5,
    trkRemoteComponentName: "EM/OTTAWA TRK/11",
    trkIfIndex: { type: "octets", value: Buffer.from("seven") },
    trkUsageState: 9,
  },
  "Trk/10 Atm": { trkAtmAtmConnection: "AtmIf/31 Vcc/0.32 Nep" },
  "Trk/10 Pa": { "trkPaRbwValue.0": 64000, "trkPaRbwValue.4": 0, "trkPaRbwValue.5": 7 },
  "Trk/100": {},
  "Trk/100 Pa": { "trkPaRbwValue.0": 1 },
  Rtg: {},
  "Rtg Rs": { "rtgRsRouteStatisticsValue.0.3": 17 },
  Sw: {},
  "Sw Lpt/Atm": {},
  "AtmIf/31": {},
  ...Object.fromEntries(vccs.map((name) => [name, {}])),
  "AtmIf/32": {},
  "AtmIf/32 Vcc/0.5": {},
});
const byName = ({ attributes }) => Object.fromEntries(attributes.map((attribute) => [attribute.name, attribute]));
const names = (items) => items.map(({ name }) => name);

describe.each(["1", "2c"])("over v%s", (version) => {
  const inspector = shared(() => startInspector(SERVED, { target: { version } }));

  it("decodes a component before the switch has ever been polled", async () => {
    const { read } = inspector();
    const trunk = await read({ name: "em/toronto TRK/10" });
    expect(trunk).toMatchObject({ name: "Trk/10", oid: `${R}.60.1.1.1.10`, label: "Trunk", status: "complete" });
    expect(byName(trunk)).toMatchObject({
      mscTrkAdminState: { oid: `${R}.60.103.1.1.10`, value: "locked", display: "locked", label: "Admin state" },
      mscTrkAlarmStatus: { value: ["critical"] },
      mscTrkMeasuredRoundTripDelayUsec: {
        value: 12.5,
        label: "Measured round trip delay (ms)",
        syntax: "FixedPoint1 (0..1500)",
      },
      mscTrkRemoteComponentName: { link: { node: "OTTAWA", name: "Trk/11" } },
      mscTrkUsageState: { value: "9" },
      mscTrkIfIndex: { value: null, display: "unknown", problem: expect.stringMatching(/as a string.*seven/) },
    });
    expect(trunk.attributes).toHaveLength(7);
    expect(trunk.groups.find(({ name }) => name === "trkState").notServed).toContain("Operational state");
    expect(names(trunk.children)).toEqual(["Trk/10 Atm", "Trk/10 Pa"]);
    expect(byName(await read({ name: "Trk/10 Atm" })).mscTrkAtmAtmConnection.link).toEqual({
      name: "AtmIf/31 Vcc/0.32 Nep",
      node: null,
    });
  });

  it("reads the elements that are there, also past the MIB's range, and none of a neighbour's", async () => {
    const { read } = inspector();
    const elements = (await read({ name: "Trk/10 Pa" })).attributes.filter(({ group }) => group === "trkPaRbw");
    expect(elements.map(({ index, value }) => [...index, value])).toEqual([
      ["0", 64000],
      ["4", 0],
      ["5", 7],
    ]);
    const selector = await read({ name: "Rtg Rs" });
    expect(byName(selector).mscRtgRsRouteStatisticsValue.index).toEqual(["routesRequested", "3"]);
    expect(selector.groups.find(({ shape }) => shape === "matrix").indexLabels).toEqual(["Outcome", "Setup priority"]);
  });

  it("pages children without loss or overlap", async () => {
    const { read, page } = inspector();
    const { children, childClasses } = await read({ name: "AtmIf/31", limit: 20 });
    const second = await page({
      name: "AtmIf/31",
      class: "vcc",
      after: childClasses.find((each) => each.class === "Vcc").next,
      limit: 20,
    });
    const third = await page({ name: "AtmIf/31", class: "Vcc", after: second.next, limit: 20 });
    expect(names([...children, ...second.items, ...third.items])).toEqual(vccs);
    expect(third.next).toBeNull();
  });

  it("shows what later software adds", async () => {
    const later = [
      `${R}.60.105.1.77.1`,
      `${R}.60.105.1.78.10`,
      `${R}.60.900.1.1.10`,
      `${R}.60.900.1.2.10`,
      `${R}.60.50.1.1.1.10.1`,
    ];
    const { read } = await startInspector(
      [...SERVED, ...later.map((oid) => ({ oid, value: { type: "gauge", value: 5 } }))],
      { target: { version } },
    );
    const found = (await read({ name: "Trk/10" })).attributes.filter(({ group }) => group === "notInCatalog");
    expect(found.map(({ oid, value }) => [oid, value]).sort()).toEqual(later.slice(1, 4).map((oid) => [oid, 5]));
  });

  it.each(FAMILIES)("never asks for or is sent a community string of a %s switch", async (family) => {
    const view = sortedView(
      varbindsOf(family, {
        "Vr/0": {},
        "Vr/0 Pp/LAN": {},
        "Vr/0 Snmp": {},
        "Vr/0 Snmp Com/1": { vrSnmpComCommunityString: "s3cret" },
        "Vr/0 InitSnmpConfig": {},
      }),
    );
    const sent = [];
    const next = (oid) => {
      const varbind = view.next(oid);
      sent.push(varbind?.oid);
      return varbind;
    };
    const { agent, browse, refusal } = await startInspector({ get: view.get, next }, { target: { version } });
    const reached = [];
    for await (const component of browse()) reached.push(component);
    expect(names(reached)).toEqual(["", "Mod", "Vr/0", "Vr/0 Pp/LAN", "Vr/0 InitSnmpConfig"]);
    expect(reached[2].childClasses.find((each) => each.class === "Snmp").note).toMatch(/community strings/);

    const secret = `${catalogOf(family).attribute("vrSnmpComCommunityString").oid}.0.1.1`;
    for (const query of [
      { name: "vr/0 SNMP" },
      { name: "Vr/0 Snmp Community/1" },
      { oid: secret },
      { oid: `.${secret.replace(".100.8.", ".100.08.")}` },
    ]) {
      expect(await refusal(query)).toMatch(/^403 /);
    }
    expect(await refusal({ name: "Vr/0", class: "Snmp" }, "/children")).toMatch(/^403 /);
    expect(await refusal({ name: "Vr/0 Snmp", class: "Com" }, "/children")).toMatch(/^403 /);
    expect(agent.counters.oids.filter(isForbidden)).toEqual([]);
    expect(sent).not.toContain(secret);
    expect(agent.counters.sets).toBe(0);
  });
});

describe("finding a component", () => {
  const inspector = shared(() => startInspector(SERVED));

  it("takes a RowStatus instance, any attribute's instance, and a text instance in another case", async () => {
    const { read } = inspector();
    expect((await read({ oid: `.${R}.60.1.1.1.10` })).name).toBe("Trk/10");
    expect((await read({ oid: `${catalog.attribute("trkPaRbwValue").oid}.10.1.4` })).name).toBe("Trk/10 Pa");
    expect((await read({ name: "sw lpt/ATM" })).name).toBe("Sw Lpt/Atm");
    expect(names((await read()).children)).toEqual([
      "Sw",
      "Mod",
      "Rtg",
      "Trk/1",
      "Trk/10",
      "Trk/100",
      "AtmIf/31",
      "AtmIf/32",
    ]);
  });

  it("says why it cannot", async () => {
    const { read, refusal } = inspector();
    expect(await refusal({ name: "Trk/11" })).toBe("404 TORONTO has no Trk/11.");
    expect(await refusal({ name: "EM/OTTAWA Trk/10" })).toBe("404 This switch is TORONTO, not OTTAWA.");
    expect(await refusal({ name: "Trk/10 LCh/1" })).toMatch(/^404 .*not implemented/);
    expect(await refusal({ name: "Trk/10 Vcc/1" })).toMatch(/^400 Trk has no component "Vcc"/);
    expect(await refusal({ name: `Sw Lpt/${"x".repeat(200)}` })).toMatch(/^400 .*too long/);
    expect(await refusal({ oid: "1.3.6.1.2.1.1.1.0" })).toMatch(/^400 .*not an attribute/);
    expect(await refusal({ oid: `${R}.60.1.1.1` })).toMatch(/^400 .*instance of Trk/);
    expect(await refusal({ oid: `${R}.60.1.1.1.10`, name: "Trk/10" })).toMatch(/^400 .*not both/);
    expect(await refusal({ class: "Trk", after: "4294967296" }, "/children")).toMatch(/^400 /);
    const { childClasses } = await read({ name: "Trk/10" });
    expect(childClasses.find((each) => each.class === "LCh").note).toMatch(/not implemented/);
    expect(childClasses.find((each) => each.class === "UnAcked").note).toBeNull();
  });

  it("shows a class marked not implemented if the switch serves it after all", async () => {
    const { read } = await startInspector(varbindsOf("carrier", { "Trk/1": {}, "Trk/1 LCh/2": {} }));
    expect(names((await read({ name: "Trk/1" })).children)).toEqual(["Trk/1 LCh/2"]);
  });
});

describe("a switch in trouble", () => {
  const target = { timeoutMs: 1000, retries: 0 };

  it("is a 504 when silent, not a missing component", async () => {
    const { agent, refusal } = await startInspector(SERVED, { target: { ...target, timeoutMs: 100 } });
    agent.setSilent(true);
    expect(await refusal({ name: "Trk/10" })).toMatch(/^504 /);
  });

  it("gives a partial answer when it falls silent, and calls nothing unread absent", async () => {
    const { agent, read } = await startInspector(SERVED, { target });
    const whole = await read({ name: "AtmIf/31" });
    agent.setFaults({ "silence-after": whole.requests - 15 });
    const part = await read({ name: "AtmIf/31" });
    expect(part.status).toBe("partial");
    expect(part.problems).not.toEqual([]);
    expect(part.requests).toBeLessThan(whole.requests);
    expect(part.childClasses.find((each) => each.class === "Vpt").note).toMatch(/did not answer/);
  });

  it("keeps the rest of a component when one attribute fails", async () => {
    const faults = { "gen-err": catalog.attribute("trkAlarmStatus").oid };
    const { read } = await startInspector(SERVED, { agent: { faults } });
    const trunk = await read({ name: "Trk/10" });
    expect(trunk.status).toBe("partial");
    expect(byName(trunk).mscTrkAdminState.value).toBe("locked");
    expect(trunk.groups.flatMap(({ notServed }) => notServed)).not.toContain("Alarm status");
  });
});

describe("sharing the switch", () => {
  it("keeps one request in flight, and lets a poll finish among many reads", async () => {
    const { agent, server, id, read } = await startInspector(SERVED, { agent: { delayMs: 1 } });
    const finished = [];
    const reads = Array.from({ length: 12 }, () =>
      read({ name: "AtmIf/31", limit: 60 }).then(() => finished.push("read")),
    );
    await Promise.all([...reads, server.poll(id).then(() => finished.push("poll"))]);
    expect(agent.counters.mostInFlight).toBe(1);
    expect(finished.indexOf("poll")).toBeLessThan(6);
  });

  it("stops reading for a client that has gone", async () => {
    const { agent, server, path, read } = await startInspector(SERVED, { agent: { delayMs: 50 } });
    const url = await server.app.listen({ host: "127.0.0.1", port: 0 });
    const client = new AbortController();
    const options = { signal: client.signal, headers: { authorization: `Bearer ${ADMIN_TOKEN}` } };
    const abandoned = fetch(`${url}/api/v1${path({ name: "AtmIf/31", limit: 60 })}`, options).catch(() => {});
    await expect.poll(() => agent.counters.requests, { timeout: 60_000 }).toBeGreaterThan(2);
    client.abort();
    await abandoned;
    // Reads go in turn, so the abandoned one is over when this one answers.
    const { requests } = await read({ name: "Sw" });
    expect(agent.counters.requests - requests).toBeLessThan(60);
  });

  it("refuses reads past the limit, and takes them again afterwards", async () => {
    const { server, path, read } = await startInspector(SERVED, { agent: { delayMs: 1 } });
    const replies = await Promise.all(
      Array.from({ length: MAX_READS_PER_SWITCH + 3 }, () => server.request("GET", path({ name: "Sw" }))),
    );
    expect(replies.filter(({ statusCode }) => statusCode === 429)).toHaveLength(3);
    expect((await read({ name: "Sw" })).status).toBe("complete");
  });
});

describe("--mibs", () => {
  const MODULE = `-- A notice
Nortel-Magellan-Passport-TrunksMIB DEFINITIONS ::= BEGIN
-- Trunk/n
-- Joins two
-- of the switches.

trk OBJECT IDENTIFIER ::= { components 60 }
trkAdminState OBJECT-TYPE
   SYNTAX INTEGER { locked(0) }
   DESCRIPTION
     "Whether someone has
      locked it.

      A second paragraph.
      Description of bits:
      one(0)"
::= { trkStateEntry 1 }
END`;

  it("adds descriptions from any file in the folder, of either family", async () => {
    const mibsDir = scratchFolder();
    mkdirSync(join(mibsDir, "old"));
    writeFileSync(join(mibsDir, "old", "trunks.txt"), MODULE.replaceAll("\n", "\r\n"));
    writeFileSync(join(mibsDir, "release.bin"), Buffer.alloc(100, 0xff));
    const { read } = await startInspector(SERVED, { settings: { mibsDir } });
    const trunk = await read({ name: "Trk/10" });
    expect(trunk.description).toBe("Joins two of the switches.");
    expect(byName(trunk).mscTrkAdminState.description).toBe("Whether someone has locked it.\n\nA second paragraph.");
    expect(byName(trunk).mscTrkAlarmStatus.description).toBeNull();
  });

  it("refuses a folder that is missing or has no Passport module", async () => {
    await expect(startTestServer({ mibsDir: scratchFolder() })).rejects.toThrow(/holds no Passport MIB/);
    await expect(startTestServer({ mibsDir: join(scratchFolder(), "absent") })).rejects.toThrow(/ENOENT/);
  });
});
