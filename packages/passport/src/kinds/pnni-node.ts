import { flag, gauge, metric, provisioned, section, state, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { convert, textOf } from "../declare/sources.ts";
import { instanceNumber } from "./names.ts";

const ELECTION_STATES =
  "starting awaiting awaitingFull initialDelay calculating operNotPgl operPgl awaitUnanimity hungElection awaitReElection";

// biome-ignore format: one line for each field
export const pnniNode = defineKind({
  id: "pnniNode",
  path: "pnni-nodes",
  label: "PNNI node",
  plural: "PNNI nodes",
  help: "A switch's place at one level of the PNNI routing hierarchy.",
  tier: "state",
  classes: ["aRtgPnniCfgNode"],
  fields: {
    ...section("Identity", {
      level: gauge(instanceNumber, "Level", "", "The highest number is the switch itself; lower ones stand for whole peer groups."),
      nodeId: text(["OpNodeId", "NodeId"], "Node id"),
      nodeAddress: text("NodeAddress", "ATM address"),
      domain: text("aRtgPnniDomain", "Routing domain"),
      topologyOverloaded: metric(flag("aRtgPnniTopologyMemoryExhaustion", "Topology database overload", "The node lacks the memory to hold the whole topology.")),
      restrictTransit: provisioned(flag("aRtgPnniRestrictTransit", "Restricted transit")),
    }),
    ...section("Peer group", {
      peerGroupId: text(["OpPeerGroupId", "PeerGroupId"], "Peer group id", "Nodes with the same id share a full view of each other's links."),
      neighbours: metric(gauge("NumNeighbors", "Neighbours")),
      routingChannels: metric(gauge("NumRccs", "Routing control channels (RCCs)")),
      electionState: metric(state("PglElectionState", "PGL election", ELECTION_STATES.split(" "))),
      leader: flag(convert(textOf("PglElectionState"), (election) => election === "operPgl"), "Peer group leader (PGL)"),
    }),
  },
  assess: ({ electionState, topologyOverloaded }) => [
    topologyOverloaded && ["troubled", "PNNI topology database overload: out of memory"],
    electionState === "hungElection" && ["troubled", "Hung election: no peer group leader"],
    electionState === "awaitReElection" && ["troubled", "Connectivity to the peer group leader lost"],
  ],
});
