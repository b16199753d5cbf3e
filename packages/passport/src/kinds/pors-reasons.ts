/** Why the route selector found no route. */
export const NO_ROUTE: Record<string, string> = {
  destinationNameTooLong: "Destination name too long",
  destinationNotSpecified: "Destination not specified",
  unknownDestinationName: "Unknown destination name",
  incorrectDestination: "Incorrect destination",
  incorrectDestinationEndPoint: "Incorrect destination end point",
  unknownSource: "Unknown source",
  unknownDestination: "Unknown destination",
  sameNode: "Destination on the same node",
  routeCostTooMuch: "Maximum cost exceeded",
  routeDelayTooLong: "Maximum delay exceeded",
  // The switch gives this reason too where no trunks lead to the destination at all.
  attributesNotMet: "Requirements not met, or no connectivity",
  internalReason: "Internal route selector error",
  attributeProfileProblem: "Profile cannot be used",
  manualPathIndexProblem: "Manual path cannot be used",
};

/** A logical connection has other labels for some of the selector's reasons. */
export const CONNECTION_NO_ROUTE: Record<string, string> = {
  ...NO_ROUTE,
  routesDelayTooLong: "Maximum delay exceeded",
  anError: "Internal route selector error",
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

/** `No route: maximum cost exceeded` */
export function noRouteText(label: string | null): string | null {
  if (label === null || label === "none") return null;
  return `No route: ${CONNECTION_NO_ROUTE[label]?.toLowerCase() ?? `reason ${label}`}`;
}
