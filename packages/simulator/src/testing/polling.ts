import { SYSTEM } from "@trunkwatch/mib";
import { columnsFor, deriveTier, TIERS } from "@trunkwatch/passport";
import { openReader } from "@trunkwatch/snmp";
import { startAgent } from "../agent/index.ts";
import { networkOnClock } from "./reading.ts";

/** Many times quicker than UDP, and the view's own tests hold it to the same values. */
function readFromView({ view }, oids) {
  const columns = new Map(view.columns(oids).map((rows, at) => [oids[at], { complete: true, rows }]));
  return { columns, problems: [] };
}

export async function readOverUdp({ view, v1Only }, oids) {
  const { port, close } = await startAgent({ view });
  const patient = { timeoutMs: 10_000, retries: 2, acceptOtherReplyAddress: false };
  const reader = openReader({ host: "127.0.0.1", port, community: "public", version: v1Only ? "1" : "2c", ...patient });
  return reader.readColumns(oids).finally(reader.close).finally(close);
}

/** The demo network, derived as the server would. */
export function polledNetwork(read = readFromView) {
  const { network, clock } = networkOnClock({ happenings: false });
  const states = new Map();

  async function pollNode(nodeName) {
    const node = network.node(nodeName);
    const { family, view } = node;
    const uptimeTicks = view.get(SYSTEM.sysUpTime).value;
    const polled = { switchId: nodeName, nodeName, readings: {}, problems: [] };
    for (const tier of TIERS) {
      const { columns, problems } = await read(node, columnsFor(family, tier));
      const previous = states.get(nodeName + tier);
      const derived = deriveTier({ family, tier, columns, at: clock.time, uptimeTicks, previous });
      states.set(nodeName + tier, derived.state);
      Object.assign(polled.readings, derived.state.readings);
      polled.problems.push(...problems, ...derived.problems);
    }
    return polled;
  }

  /** Polls twice, a minute apart, so that the rates are those of the network as it now stands. */
  async function poll(names = network.nodes.map(({ name }) => name)) {
    let switches = [];
    for (let round = 0; round < 2; round++) {
      clock.time += 60_000;
      switches = await Promise.all(names.map(pollNode));
    }
    const all = (kind) =>
      switches.flatMap(({ nodeName, readings }) => readings[kind].map((each) => ({ ...each, node: nodeName })));
    const find = (kind, node, name) => all(kind).find((each) => each.node === node && each.name === name);
    const ends = (id) =>
      network.trunks.find((trunk) => trunk.id === id).ends.map(({ node, trunk }) => find("trunk", node, trunk));
    return { switches, all, find, ends };
  }

  return { network, clock, poll };
}
