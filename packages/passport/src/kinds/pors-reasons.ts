/** Why the route selector found no route. */
export const NO_ROUTE: Record<string, string> = {
  destinationNameTooLong: "The destination's node name is too long",
  destinationNotSpecified: "No destination was given",
  unknownDestinationName: "No node of that name is known",
  incorrectDestination: "The destination is malformed",
  incorrectDestinationEndPoint: "The destination's end point is malformed",
  unknownSource: "The source node is not known",
  unknownDestination: "The destination is not known to this node",
  sameNode: "The destination is on this node",
  routeCostTooMuch: "Every route costs more than the request allows",
  routeDelayTooLong: "Every route has more delay than the request allows",
  attributesNotMet: "No route meets the request",
  internalReason: "The route selector failed internally",
  attributeProfileProblem: "The profile asked for cannot be used",
  manualPathIndexProblem: "The manual path asked for cannot be used",
};

/** A logical connection has other labels for some of the selector's reasons. */
export const CONNECTION_NO_ROUTE: Record<string, string> = {
  ...NO_ROUTE,
  routesDelayTooLong: "Every route has more delay than the request allows",
  anError: "The route selector failed internally",
};

/** Why a path was torn down, or could not be set up. */
export const TEARDOWNS: Record<string, string> = {
  normalShutDown: "Normal shutdown",
  insufficientTxLcOrBandwidth: "Insufficient Tx bandwidth or logical channels on a trunk",
  insufficientRxLcOrBandwidth: "Insufficient Rx bandwidth or logical channels on a trunk",
  trunkFailure: "Trunk failure",
  trunkCardFailure: "Trunk card failure",
  operatorForced: "Cleared by an operator",
  lostLcnClash: "LCN clash: another path took the same logical channel",
  networkCongestion: "Network congestion",
  trunkNotFound: "Trunk not found",
  farEndNotFound: "Far end not found",
  wrongModuleReached: "Wrong node reached",
  farEndBusy: "Far end busy",
  callLoopedBack: "Call looped back",
  unknownReason: "Reason unknown to the switch",
  farEndNotReady: "Far end not ready",
  remoteNameMismatch: "Remote name mismatch: the far end expects another caller",
  serviceTypeMismatch: "Service type mismatch between the two ends",
  reconnectFromFarEnd: "Reconnected from the far end",
  bumped: "Bumped by a path of higher priority",
  accessCardFailure: "Access card failure",
  optimized: "Moved by path optimization",
  overrideRemoteName: "Remote name overridden by an operator",
  trunkOrFarEndDidNotSupportMode: "Mode not supported by a trunk or the far end",
};

export const teardownText = (label: string | null): string | null =>
  label === null || label === "none" ? null : (TEARDOWNS[label] ?? `Reason ${label}`);
