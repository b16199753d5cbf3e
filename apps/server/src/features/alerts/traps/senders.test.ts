import { networkInterfaces } from "node:os";
import { SNMP_TRAP_ADDRESS, SNMP_TRAP_COMMUNITY, STANDARD_TRAPS } from "@trunkwatch/mib";
import snmp from "net-snmp";
import { expect, it, onTestFinished, vi } from "vitest";
import { alarmTrap } from "../testing/nodes.ts";
import { NOT_POLLED, startTrapServer, until } from "./testing/trap-server.ts";

const [RELAY, STRANGER] = ["127.0.0.9", "127.0.0.66"];
const HAS_IPV6 = Object.values(networkInterfaces()).some((list) => list.some(({ address }) => address === "::1"));

const v1 = (agentAddress, values = NOT_POLLED) => ({ ...alarmTrap(values), agentAddress });
function v2c({ address, original, community, values = NOT_POLLED } = {}) {
  const trap = alarmTrap(values, { version: "2c", community });
  if (address) trap.varbinds.push({ oid: SNMP_TRAP_ADDRESS, value: { type: "ipAddress", value: address } });
  if (original)
    trap.varbinds.push({ oid: SNMP_TRAP_COMMUNITY, value: { type: "octets", value: Buffer.from(original) } });
  return trap;
}

// Only Linux has all of 127.0.0.0/8 without being told.
it.runIf(process.platform === "linux")("a relay is believed about a trap's sender, and nobody else is", async () => {
  const alerting = await startTrapServer({ rules: [], settings: { trapRelays: "192.0.2.1, 127.0.0.8/30" } });
  const [charlie, nameless] = [{ componentName: "EM/CHARLIE FS" }, { componentName: "FS" }];
  for (const [why, from, trap, outcome] of [
    ["agent-addr", RELAY, v1("127.0.0.1", nameless), "accepted"],
    ["snmpTrapAddress", RELAY, v2c({ address: "127.0.0.1", values: nameless }), "accepted"],
    ["the node's name alone", RELAY, v2c(), "accepted"],
    ["agent-addr 0.0.0.0", RELAY, v1("0.0.0.0"), "accepted"],
    ["snmpTrapCommunity", RELAY, v2c({ community: "relay", original: "public" }), "accepted"],
    ["the community still counts", RELAY, v2c({ community: "relay" }), "wrongCommunity"],
    ["another node", RELAY, v2c({ values: charlie }), "unknownNode"],
    ["no sender at all", RELAY, v2c({ values: nameless }), "unknownNode"],
    ["a stranger's agent-addr", STRANGER, v1("127.0.0.1"), "unknownAddress"],
    ["a stranger's snmpTrapAddress", STRANGER, v2c({ address: "127.0.0.1" }), "unknownAddress"],
    ["a switch's own snmpTrapCommunity", "127.0.0.1", v2c({ community: "x", original: "public" }), "wrongCommunity"],
    ["a switch's own agent-addr", "127.0.0.1", v1("192.0.2.7"), "accepted"],
    ["a sender that is no switch", RELAY, v1("192.0.2.7"), "unknownAddress"],
  ])
    expect(await alerting.trapFrom(from, trap), why).toBe(outcome);
  expect((await alerting.server.get("/traps")).dropped).toContainEqual(
    expect.objectContaining({ reason: "unknownAddress", lastAddress: "192.0.2.7" }),
  );
  expect(await alerting.alerts()).toMatchObject([{ switchId: alerting.alpha.id, alarm: { repeats: 5 } }]);

  const setAddresses = (trapAddresses) =>
    alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, { trapAddresses });
  await setAddresses([STRANGER, "192.0.2.7"]);
  expect(await alerting.trapFrom(STRANGER, v2c())).toBe("accepted");
  expect(await alerting.trapFrom(RELAY, v1("192.0.2.7"))).toBe("accepted");
  await setAddresses([]);
  expect(await alerting.trapFrom(STRANGER, v2c())).toBe("unknownAddress");
});

it.runIf(HAS_IPV6)("a switch that is polled over IPv6 is heard on the default address", async () => {
  const alerting = await startTrapServer();
  expect(await alerting.trapFrom("::1", v2c())).toBe("unknownAddress");
  await alerting.server.call("PATCH", `/switches/${alerting.alpha.id}`, {
    host: "0:0::1",
    community: "public",
    paused: true,
  });
  expect(await alerting.trapFrom("::1", v2c())).toBe("accepted");
});

it("coldStart, linkDown and linkUp cause a reread and no alert, and only a known switch's inform is answered", async () => {
  const alerting = await startTrapServer();
  const poll = vi.spyOn(alerting.server.services.poller, "poll");
  for (const [generic, version] of [
    [0, "1"],
    [2, "1"],
    [3, "2c"],
  ])
    expect(await alerting.trapFrom("127.0.0.1", { ...alarmTrap({}, { version }), generic, varbinds: [] })).toBe(
      "accepted",
    );
  await until(async () => expect(await alerting.polls()).toBeGreaterThan(1));
  expect(poll.mock.calls[0][1]).toEqual(expect.arrayContaining(["state", "bulk"]));
  expect(await alerting.alerts()).toEqual([]);

  function inform(community) {
    const session = snmp.createSession("127.0.0.1", community, {
      version: snmp.Version2c,
      trapPort: alerting.port,
      timeout: 30_000,
      retries: 0,
    });
    onTestFinished(() => session.close());
    const answered = vi.fn();
    session.inform(`${STANDARD_TRAPS}.3`, [], {}, answered);
    return answered;
  }
  const [stranger, known] = [inform("guess"), inform("public")];
  await until(() => expect(known).toHaveBeenCalledWith(null, expect.anything()));
  await until(async () => expect(await alerting.counts()).toEqual({ accepted: 4, wrongCommunity: 1 }));
  expect(stranger).not.toHaveBeenCalled();
});

it("a trap does not make the index go over every switch, nor wait for a resolver twice", async () => {
  const alerting = await startTrapServer({ names: ["ALPHA", "BRAVO"], rules: [] });
  const { network, agents } = alerting.server.services;
  const lookup = vi.spyOn(agents.hostNames, "lookup").mockResolvedValue([{ address: "127.0.0.1", family: 4 }]);
  await alerting.trap(NOT_POLLED);
  await alerting.server.call("PATCH", `/switches/${alerting.nodes[1].id}`, {
    host: "bravo.example",
    community: "b",
    paused: true,
  });
  const all = vi.spyOn(network, "all");
  for (let round = 0; round < 2; round++)
    expect(await alerting.trap({ componentName: "EM/BRAVO FS" }, { community: "b" })).toBe("accepted");
  expect([all.mock.calls.length, lookup.mock.calls.length]).toEqual([0, 1]);
});
