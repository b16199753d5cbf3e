import { defectOf, erroredShare, isRunning } from "./ports.ts";
import { onsets, tally } from "./tallies.ts";
import type { Port } from "./types.ts";

// Each is a count since the node booted. Errors are not counted in unavailable seconds (ITU-T G.826).

export const runningSeconds = tally<Port>(isRunning);
export const erroredSeconds = tally<Port>(erroredShare);
/** The worse a line is, the more of its errored seconds are severe, and the more violations each has. */
export const severelyErroredSeconds = tally<Port>((port, condition) => erroredShare(port, condition) ** 2 / 3);
export const codeViolations = tally<Port>((port, condition) => {
  const share = erroredShare(port, condition);
  return share * (2 + 120 * share);
});

export const unavailableSeconds = tally<Port>(
  (port, condition) => isRunning(port, condition) && defectOf(port, condition) !== undefined,
);
export const losSeconds = tally<Port>(
  (port, condition) => isRunning(port, condition) && defectOf(port, condition) === "los",
);
export const failures = onsets<Port>((port, condition) => defectOf(port, condition) !== undefined);
export const losFailures = onsets<Port>((port, condition) => defectOf(port, condition) === "los");
