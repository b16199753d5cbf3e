import { gauge, links, list, metric, section, state } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { combine, textsOf } from "../declare/sources.ts";
import { TRAFFIC_TYPES } from "./vocabulary.ts";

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
      setupPriority: gauge("SetupPriority", "Setup priority", "", "0 is the highest. It may bump paths that hold at a lower priority."),
      holdingPriority: gauge("HoldingPriority", "Holding priority", "", "Only a higher setup priority can bump it."),
      txBps: gauge("RequiredTxBandwidth", "Bandwidth out", "bit/s"),
      rxBps: gauge("RequiredRxBandwidth", "Bandwidth back", "bit/s"),
      trafficType: state("RequiredTrafficType", "Traffic type", TRAFFIC_TYPES),
      trunkTypes: list("PermittedTrunkTypes", "Permitted trunk types"),
      security: gauge("RequiredSecurity", "Security level", "", "Trunks with a higher number are avoided."),
      customerParameter: gauge("RequiredCustomerParm", "Customer parameter", "", "Trunks with a higher number are avoided."),
      minimize: state("PathAttributeToMinimize", "Minimizes", ["cost", "delay"]),
      maxCost: gauge("MaximumAcceptableCost", "Highest cost"),
      maxDelayMs: gauge("MaximumAcceptableDelay", "Longest delay", "ms"),
    }),
    ...section("Behaviour", {
      failureAction: state("PathFailureAction", "When its path fails", ["disconnectConnection", "reRoutePath"]),
      bumpPreference: state("BumpPreference", "Bumping", ["bumpWhenNecessary", "bumpToObtainBestRoute"]),
      optimization: state("Optimization", "Optimization", ["disabled", "enabled"], "Whether its paths move when a better route appears."),
      userCount: metric(gauge(combine([users], ([names]) => names?.length ?? 0), "Users")),
      users: links(users, "Used by"),
    }),
  },
});
