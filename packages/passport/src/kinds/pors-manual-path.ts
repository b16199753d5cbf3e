import { flag, link, links, metric, provisioned, section, text, texts } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { convert, textOf, textsOf } from "../declare/sources.ts";
import { teardownText } from "./pors-reasons.ts";

const reason = textOf("LastSetupFailureReason");
const lastFailure = convert(reason, teardownText);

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
      hops: provisioned(texts(textsOf("RouteValue"), "Trunks")),
      users: links(textsOf("UsrValue"), "Used by"),
    }),
    ...section("Last failure", {
      hasFailed: metric(flag(convert(reason, (label) => label !== "none"), "Setup failed", "At some time: the path may have recovered since.")),
      lastFailure: text(lastFailure, "Reason"),
      lastFailurePoint: text("LastSetupFailurePoint", "Failed at"),
      lastFailedUser: link("LastSetupFailedUser", "Failed for"),
    }),
  },
});
