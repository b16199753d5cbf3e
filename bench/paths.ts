import { catalogOf } from "@trunkwatch/mib";
import { columnsFor, deriveTier } from "@trunkwatch/passport";
import { buildMesh, findNode, findPath, finish, type PathRequest } from "@trunkwatch/passport/planning";
import { buildGraph, type PolledSwitch } from "@trunkwatch/passport/topology";
import { createNetwork, type SimulatedNode } from "@trunkwatch/simulator";

const WARM_UP = 10;

const PLAIN: PathRequest = { txBps: 64_000, rxBps: 64_000, setupPriority: 2, minimize: "cost" };
const QUESTIONS = {
  plain: PLAIN,
  constrained: { ...PLAIN, txBps: 2e6, rxBps: 2e6, maxDelayMs: 120, security: 5, trafficType: "data" },
  // The dearest kind: every constraint is tried for blame, and then the most that would fit is searched for.
  tooLarge: { ...PLAIN, txBps: 1e9, rxBps: 1e9 },
} satisfies Record<string, PathRequest>;

export interface PathTimes {
  question: keyof typeof QUESTIONS;
  asked: number;
  found: number;
  medianMs: number;
  p95Ms: number;
}

export interface PathsResult {
  nodes: number;
  trunks: number;
  times: PathTimes[];
}

/** A simulated node's trunks, derived from its columns as a poll would. */
function polled({ name, family, view }: SimulatedNode): PolledSwitch {
  const isOfTrunk = (oid: string): boolean =>
    catalogOf(family).locate(`${oid}.0`)?.attribute.table.owner?.path.startsWith("Trk") ?? false;
  const oids = columnsFor(family, "state");
  const rows = view.columns(oids.map((oid) => (isOfTrunk(oid) ? oid : "")));
  const columns = new Map(oids.map((oid, at) => [oid, { complete: true, rows: rows[at] ?? new Map() }]));
  const { state } = deriveTier({ family, tier: "state", columns, at: Date.now(), uptimeTicks: 1, previous: undefined });
  const trunks = state.readings.trunk ?? [];
  return { switchId: name, name, nodeName: name, trunks, signalling: [], pnniNodes: [], atmInterfaces: [] };
}

/** Times all that a question needs once the readings are in memory: joining the trunk ends, and the search. */
export function measurePaths({ nodes = 500, rounds = 100 } = {}): PathsResult {
  const switches = createNetwork({ switches: nodes, happenings: false }).nodes.map(polled);

  function ask(request: PathRequest, round: number): { ms: number; found: boolean } {
    const began = performance.now();
    const mesh = finish(buildMesh(buildGraph(switches)));
    const [from, to] = [round * 37, round * 101 + nodes / 2].map((at) =>
      findNode(mesh, switches[Math.floor(at) % switches.length]?.name ?? ""),
    );
    if (!from || !to) throw new Error("A simulated node is missing from the graph");
    const { found } = finish(findPath(mesh, from, to, request));
    return { found, ms: performance.now() - began };
  }

  const times = (Object.keys(QUESTIONS) as PathTimes["question"][]).map((question) => {
    const runs = Array.from({ length: WARM_UP + rounds }, (_, round) => ask(QUESTIONS[question], round)).slice(WARM_UP);
    const sorted = runs.map(({ ms }) => ms).sort((a, b) => a - b);
    const rank = (share: number): number => sorted[Math.ceil(share * rounds) - 1] ?? Number.NaN;
    return {
      question,
      asked: rounds,
      found: runs.filter(({ found }) => found).length,
      medianMs: rank(0.5),
      p95Ms: rank(0.95),
    };
  });
  return { nodes: switches.length, trunks: finish(buildMesh(buildGraph(switches))).trunks.length, times };
}
