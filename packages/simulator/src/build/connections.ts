import { poolNumber, poolSize } from "../model/pools.ts";
import { peakOf } from "../model/signal.ts";
import type { AtmPort, Bearer, Category, Circuit, Connection, Contract } from "../model/types.ts";
import { CELL_BITS, sum } from "../model/units.ts";
import { steadyFlow, type WorldDraft } from "./draft.ts";

/** Channels below 32 are reserved for signalling and OAM. */
const FIRST_VCI = 32;
const FIRST_VPI = 10;

/** The switch's own formula for the booked rate is not public. This one is only plausible. */
export function contractOf(category: Category, bps: number): Contract {
  const rate = Math.ceil(bps / CELL_BITS);
  if (category === "cbr") return { category, pcr: rate, scr: 0, ecr: rate };
  if (category === "ubr") return { category, pcr: rate, scr: 0, ecr: 0 };
  return { category, pcr: 2 * rate, scr: rate, ecr: Math.round(rate * (category === "rtVbr" ? 1.35 : 1.1)) };
}

export function newCircuit(tag: string, contract: Contract): Circuit {
  const { category, pcr, scr, ecr } = contract;
  // biome-ignore format: the defaults belong together
  return { tag, category, pcr, scr, ecr, setup: "nailed", routes: [], createdAt: -Infinity, misaddressed: false, needs: [], violating: 0 };
}

/** Room is kept for every connection that will ever be there, so that admission never has to be decided again. */
export function poolRoom(bearer: Bearer, category: Category): number {
  const pool = poolNumber(bearer, category);
  const booked = sum(bearer.connections, ({ admitted, circuit }) =>
    admitted && poolNumber(bearer, circuit.category) === pool ? circuit.ecr : 0,
  );
  return poolSize(bearer, pool, bearer.cellsPerSecond) - booked;
}

/** In cells a second: what the line has left when everything on it peaks at once. */
export function lineRoom(bearer: Bearer): number {
  const peak = sum(bearer.connections, ({ circuit, tx, rx, inner, application }) =>
    inner || application?.startsWith("Trk") ? circuit.ecr : Math.max(peakOf(tx.signal), peakOf(rx.signal)) / CELL_BITS,
  );
  return bearer.cellsPerSecond - peak;
}

/** Both ends of a line get their connections in the same order, and so agree on the numbers. */
export function addConnection(
  bearer: Bearer,
  level: Connection["level"],
  { circuit, tx, rx, application }: Pick<Connection, "circuit" | "tx" | "rx" | "application">,
): Connection {
  const before = sum(bearer.connections, (other) => Number((other.level === "vcc") === (level === "vcc")));
  const vpi = level === "vcc" ? (bearer.path?.vpi ?? 0) : FIRST_VPI + before;
  const vci = level === "vcc" ? FIRST_VCI + before : 0;
  const admitted = circuit.ecr <= poolRoom(bearer, circuit.category);
  const connection = { bearer, level, vpi, vci, circuit, admitted, tx, rx, application };
  bearer.connections.push(connection);
  return connection;
}

/** A virtual path that ends on each of the ports, as a share of their line. */
export function addPath(draft: WorldDraft, ports: AtmPort[], tag: string, share: number, shares: number[]): Bearer[] {
  const circuit = newCircuit(tag, contractOf("cbr", (ports[0]?.line.bps ?? 0) * share));
  // Its traffic is that of the Vccs inside it.
  const none = steadyFlow(draft, 0, () => 0);
  const route = ports.map(({ bearer }) => addConnection(bearer, "vpt", { circuit, tx: none, rx: none }));
  circuit.routes.push(route);
  return route.map((path) => {
    path.inner = { port: path.bearer.port, path, cellsPerSecond: circuit.pcr, shares, maxVccs: 64, connections: [] };
    return path.inner;
  });
}
