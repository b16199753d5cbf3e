import { areConnected } from "./routing.ts";
import { framePortUp, workingRoute } from "./state.ts";
import type { Dlci, Moment } from "./types.ts";

/** Whether the network between its two ends works. */
export function isCarried({ connection, endPoint, port, far }: Dlci, { condition }: Moment): boolean {
  const circuit = (connection ?? endPoint)?.circuit;
  if (circuit) return workingRoute(circuit, condition) !== undefined;
  return far !== undefined && areConnected(port.node, far.port.node, condition);
}

/** The reason for an inactive A-bit, if it is inactive. */
export function inactiveReason(dlci: Dlci, at: Moment): string | undefined {
  if (!framePortUp(dlci.port, at.condition)) return "localLmiError";
  const renamed = dlci.port.service !== "FrAtm" && at.node.model.family === "carrier";
  if (!isCarried(dlci, at)) return renamed ? "pvcSpvcDown" : "pvcDown";
  return dlci.far && !framePortUp(dlci.far.port, at.condition) ? "remoteLmiError" : undefined;
}
