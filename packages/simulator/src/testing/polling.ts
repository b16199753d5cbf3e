import { columnsFor, deriveTier, identify, TIERS } from "@trunkwatch/passport";
import { openReader } from "@trunkwatch/snmp";
import { startNetwork } from "../run.ts";
import { networkOnClock } from "./reading.ts";

/** The network on UDP, read and derived as the server would. */
export async function startPolledNetwork(options = {}) {
  const { network, clock } = networkOnClock({ happenings: false, ...options });
  const running = await startNetwork(network);
  const states = new Map();

  async function pollNode({ name, host, port, community, v1Only }) {
    const version = v1Only ? "1" : "2c";
    const reader = openReader({
      host,
      port,
      community,
      version,
      timeoutMs: 10_000,
      retries: 2,
      acceptOtherReplyAddress: false,
    });
    const { identity, uptimeTicks } = await identify(reader);
    const polled = { switchId: name, nodeName: identity.nodeName, readings: {}, problems: [] };
    for (const tier of TIERS) {
      const { columns, problems } = await reader.readColumns(columnsFor(identity.family, tier));
      const previous = states.get(name + tier);
      const derived = deriveTier({ family: identity.family, tier, columns, at: clock.time, uptimeTicks, previous });
      states.set(name + tier, derived.state);
      Object.assign(polled.readings, derived.state.readings);
      polled.problems.push(...problems, ...derived.problems);
    }
    reader.close();
    return polled;
  }

  /** Polls twice, a minute apart, so that the rates are those of the network as it now stands. */
  async function poll(names = running.nodes.map(({ name }) => name)) {
    let switches = [];
    for (let round = 0; round < 2; round++) {
      clock.time += 60_000;
      await running.settled();
      switches = await Promise.all(names.map(running.node).map(pollNode));
    }
    const all = (kind) =>
      switches.flatMap(({ nodeName, readings }) => readings[kind].map((each) => ({ ...each, node: nodeName })));
    const find = (kind, node, name) => all(kind).find((each) => each.node === node && each.name === name);
    const ends = (id) =>
      network.trunks.find((trunk) => trunk.id === id).ends.map(({ node, trunk }) => find("trunk", node, trunk));
    return { switches, all, find, ends };
  }

  return { network, clock, running, poll };
}
