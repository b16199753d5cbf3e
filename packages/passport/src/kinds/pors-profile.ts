import { gauge, links, list, metric, provisioned, section, state } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { combine, textsOf, unless } from "../declare/sources.ts";
import { TRAFFIC_TYPES } from "./vocabulary.ts";

const FROM_PCR = "Where none is set, each connection reserves its peak cell rate.";
const users = textsOf("UsrValue");

// biome-ignore format: one line for each field
export const porsProfile = defineKind({
  id: "porsProfile",
  path: "pors-profiles",
  label: "PORS profile",
  plural: "PORS profiles",
  help: "A named set of routing requirements that path-oriented connections share.",
  tier: "bulk",
  classes: ["rtgPorsProf"],
  fields: {
    ...section("Requirements", {
      setupPriority: provisioned(gauge("SetupPriority", "Setup priority", "", "0 is the highest. It may bump paths that hold at a lower priority.")),
      holdingPriority: provisioned(gauge("HoldingPriority", "Holding priority", "", "Only a higher setup priority can bump it.")),
      txBps: provisioned(gauge(unless(0, "RequiredTxBandwidth"), "Required Tx", "bit/s", FROM_PCR)),
      rxBps: provisioned(gauge(unless(0, "RequiredRxBandwidth"), "Required Rx", "bit/s", FROM_PCR)),
      trafficType: state("RequiredTrafficType", "Traffic type", TRAFFIC_TYPES),
      trunkTypes: list("PermittedTrunkTypes", "Permitted trunk types"),
      security: gauge("RequiredSecurity", "Security level", "", "Trunks with a higher number are avoided."),
      customerParameter: gauge("RequiredCustomerParm", "Customer parameter", "", "Trunks with a higher number are avoided."),
      minimize: provisioned(state("PathAttributeToMinimize", "Minimizes", ["cost", "delay"])),
      maxCost: provisioned(gauge("MaximumAcceptableCost", "Maximum cost")),
      maxDelayMs: provisioned(gauge("MaximumAcceptableDelay", "Maximum delay", "ms")),
    }),
    ...section("Behaviour", {
      failureAction: state("PathFailureAction", "On path failure", ["disconnectConnection", "reRoutePath"]),
      bumpPreference: state("BumpPreference", "Bump preference", ["bumpWhenNecessary", "bumpToObtainBestRoute"]),
      optimization: state("Optimization", "Optimization", ["disabled", "enabled"], "Whether its paths move when a better route appears."),
      userCount: metric(gauge(combine([users], ([names]) => names?.length ?? 0), "Users")),
      users: links(users, "Used by"),
    }),
  },
});
