import { createSocket } from "node:dgram";
import { once } from "node:events";
import { catalogOf, SYSTEM } from "@trunkwatch/mib";
import { openReader } from "@trunkwatch/snmp";
import { expect, it, onTestFinished, vi } from "vitest";
import { AlarmReporter } from "./alarm-traps.ts";
import { startNetwork } from "./run.ts";
import { networkOnClock } from "./testing/reading.ts";

async function listeningSocket() {
  const socket = createSocket("udp4");
  await once(socket.bind(0, "127.0.0.1"), "listening");
  onTestFinished(() => void socket.close());
  return socket;
}

async function answers({ host, port, community }, version, timeoutMs) {
  const reader = openReader({ host, port, community, version, timeoutMs, retries: 0, acceptOtherReplyAddress: false });
  const { status } = await reader.get([SYSTEM.sysName]).finally(() => reader.close());
  return status === "complete";
}

/** Makes the function that gives a node's traps since it was last called, decoded. */
function trapsFrom({ network, clock }, name) {
  const node = network.world.nodes.find((each) => each.name === name);
  const reporter = new AlarmReporter(network.world, node, "public");
  const catalog = catalogOf(node.model.family);
  return () =>
    reporter.trapsAt(clock.time).map(({ varbinds, ...trap }) => {
      const values = varbinds.map(({ oid, value }) => {
        const { attribute } = catalog.locate(oid);
        return [attribute.name, catalog.decode(attribute, value)];
      });
      return { ...trap, ...Object.fromEntries(values) };
    });
}

it("keeps a failed node silent, and the v1-only node silent to v2c", async () => {
  const { network } = networkOnClock();
  const running = await startNetwork(network);
  onTestFinished(running.close);
  network.fail("REGINA");
  expect(await answers(running.node("REGINA"), "1", 100)).toBe(false);
  network.restore("REGINA");
  expect(await answers(running.node("REGINA"), "2c", 10_000)).toBe(true);
  expect(await answers(running.node("STJOHNS"), "2c", 100)).toBe(false);
  expect(await answers(running.node("STJOHNS"), "1", 10_000)).toBe(true);
});

it("refuses a port that is taken", async () => {
  const basePort = (await listeningSocket()).address().port;
  await expect(startNetwork(networkOnClock().network, { basePort })).rejects.toMatchObject({ code: "EADDRINUSE" });
});

it("sends traps over UDP from both ends when the script cuts a line", async () => {
  const socket = await listeningSocket();
  let received = "";
  socket.on("message", (datagram) => {
    received += datagram.toString("latin1");
  });
  const { network, clock } = networkOnClock();
  const running = await startNetwork(network, { trapTarget: { host: "127.0.0.1", port: socket.address().port } });
  onTestFinished(running.close);
  clock.time += 100_000;
  const expected = ["EM/WINNIPEG TRK/30", "EM/OTTAWA TRK/11", "EM/MONTREAL TRK/12"];
  await vi.waitFor(() => expect(expected.filter((name) => !received.includes(name))).toEqual([]), 10_000);
});

it.each([
  ["OTTAWA", "OTTAWA-IQALUIT", "2c", "1.3.6.1.4.1.562.36.2.1.3.2", "Trk/40"],
  ["EDMONTON", "CALGARY-EDMONTON", "1", "1.3.6.1.4.1.562.2.4.1.3.2", "Trk/10"],
])("%s sets and clears an alarm under one identity", (name, link, version, enterprise, trunk) => {
  const world = networkOnClock();
  const traps = trapsFrom(world, name);
  traps();
  const identity = {
    version,
    enterprise,
    componentRowPointer: trunk,
    componentName: `EM/${name} ${trunk.toUpperCase()}`,
    ntpIndex: "70050100",
  };
  world.network.fail(link);
  expect(traps()).toMatchObject([
    { probableCause: "lossOfSignal" },
    { ...identity, activeListStatus: "set", severity: "critical", specific: 1 },
  ]);
  expect(traps()).toEqual([]);
  world.network.restore(link);
  expect(traps()[1]).toMatchObject({ ...identity, activeListStatus: "clear", severity: "cleared", specific: 5 });
});

it("reports a restart as a message, and sets anew what still stands", () => {
  const world = networkOnClock();
  const traps = trapsFrom(world, "STJOHNS");
  traps();
  world.network.reboot("STJOHNS", 1000);
  expect(traps()).toEqual([]);
  world.clock.time += 1500;
  expect(traps()).toMatchObject([
    { activeListStatus: "message", uptimeTicks: 50 },
    { activeListStatus: "set", componentRowPointer: "Lp/1 DS1/6" },
    { activeListStatus: "set", componentRowPointer: "Lp/1 DS1/7" },
    { activeListStatus: "set", probableCause: "bandwidthReduced" },
  ]);
});
