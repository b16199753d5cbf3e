import { gauge, metric, section, text, texts } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { cellsOf, combine, fromRow, textsOf } from "../declare/sources.ts";
import { lineage } from "./names.ts";

const states = cellsOf("EpOperationalState");
const endPoints = combine([states], ([cells]) => cells?.length ?? 0);
const down = combine([states, cellsOf("EpAdminState")], ([cells, admin]) => {
  const locked = (admin ?? []).filter(({ value }) => value === "locked").map(({ index }) => index[0]);
  return (cells ?? []).filter(({ index, value }) => value === "disabled" && !locked.includes(index[0])).length;
});

// biome-ignore format: one line for each field
export const frf5Group = defineKind({
  id: "frf5Group",
  path: "frf5-groups",
  label: "FRF.5 group",
  plural: "FRF.5 groups",
  help: "The FRF.5 end points that lead to one far node.",
  tier: "state",
  classes: ["mcsMgrFrf5EpG"],
  fields: section("Group", {
    remoteAddress: text("AddrRemoteAddress", "Remote ATM address"),
    comment: text("AddrCommentText", "Comment"),
    addressPrefixes: texts(textsOf("AddrAddrPreValue"), "Address prefixes"),
    endPoints: gauge(endPoints, "End points"),
    endPointsDown: metric(gauge(down, "End points down")),
  }),
  dependsOn: fromRow((row) => lineage(row.name).slice(1)),
  assess: ({ endPoints: all, endPointsDown: failed }) => [
    failed ? [failed === all ? "down" : "troubled", `End points down: ${failed} of ${all}`] : null,
  ],
});
