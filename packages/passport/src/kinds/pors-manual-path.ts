import { flag, link, links, list, metric, section, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { convert, textOf, textsOf } from "../declare/sources.ts";

const FAILURES: Record<string, string> = {
  insufficientTxLcOrBandwidth: "A trunk had no bandwidth or channel left, outbound",
  insufficientRxLcOrBandwidth: "A trunk had no bandwidth or channel left, inbound",
  trunkFailure: "A trunk on the path failed",
  trunkCardFailure: "The card of a trunk on the path failed",
  operatorForced: "An operator cleared it",
  lostLcnClash: "Another path took the same channel at the same moment",
  networkCongestion: "The network was congested",
  trunkNotFound: "A trunk on the path does not exist",
  farEndNotFound: "The far end does not exist",
  farEndBusy: "The far end was busy",
  unknownReason: "The switch does not know why",
  farEndNotReady: "The far end was not ready",
  serviceTypeMismatch: "The two ends are different kinds of service",
  bumped: "A path of higher priority bumped it",
  accessCardFailure: "The card of the service failed",
  trunkOrFarEndDidNotSupportMode: "A trunk or the far end does not support the mode asked for",
};

const reason = textOf("LastSetupFailureReason");
const lastFailure = convert(reason, (label) => (label === "none" ? null : (FAILURES[label] ?? `Reason ${label}`)));

// The switch keeps the last failure after the path has recovered, so it says nothing of present health.
// biome-ignore format: one line for each field
export const porsManualPath = defineKind({
  id: "porsManualPath",
  path: "pors-manual-paths",
  label: "PORS manual path",
  plural: "PORS manual paths",
  help: "A route written out trunk by trunk, used instead of the route selector's choice.",
  tier: "bulk",
  classes: ["rtgPorsMpath"],
  fields: {
    ...section("Path", {
      hops: list(textsOf("RouteValue"), "Trunks"),
      users: links(textsOf("UsrValue"), "Used by"),
    }),
    ...section("Last failure", {
      hasFailed: metric(flag(convert(reason, (label) => label !== "none"), "A setup has failed", "At some time: the path may have recovered since.")),
      lastFailure: text(lastFailure, "Reason"),
      lastFailurePoint: text("LastSetupFailurePoint", "Failed at"),
      lastFailedUser: link("LastSetupFailedUser", "Failed for"),
    }),
  },
});
