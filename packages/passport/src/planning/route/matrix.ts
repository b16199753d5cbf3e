import type { Steps } from "../failure/types.ts";
import type { Arc, Mesh, MeshNode } from "../mesh.ts";
import { hasRoom, roomAt, takesNewPaths } from "./rules.ts";
import { arcsOf, bestRoutes, figuresOf } from "./search.ts";
import type { Minimized, RouteFigures } from "./types.ts";

interface MatrixCell extends RouteFigures {
  /** The least on any hop, towards the destination. Null if a hop's is not known. */
  availableBps: number | null;
}

interface MatrixRequest {
  sources: readonly MeshNode[];
  destinations: readonly MeshNode[];
  minimize: Minimized;
  /** Needed in both directions. */
  rateBps: number;
}

function cellOf(route: readonly Arc[]): MatrixCell {
  const rooms = route.flatMap(({ near }) => roomAt(near) ?? []);
  const known = route.length > 0 && rooms.length === route.length;
  return { ...figuresOf(route), availableBps: known ? Math.min(...rooms) : null };
}

/** The route that a new path would take, bumping nothing: a row for each source. Null where there is none. */
export function* routeMatrix(mesh: Mesh, request: MatrixRequest): Steps<(MatrixCell | null)[][]> {
  const { sources, destinations, minimize, rateBps } = request;
  const open = mesh.trunks.map((arc) => takesNewPaths(arc) && hasRoom(arc, rateBps));
  const rows: (MatrixCell | null)[][] = [];
  for (const from of sources) {
    yield;
    const usable = ({ index, near }: Arc): boolean => !!open[index >> 1] && (near.node.transit || near.node === from);
    const routes = bestRoutes<Arc>(mesh, { from, minimize, usable });
    rows.push(destinations.map(({ index }) => routes[index]).map((route) => (route ? cellOf(arcsOf(route)) : null)));
  }
  return rows;
}
