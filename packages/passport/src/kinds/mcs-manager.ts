import { gauge, link, metric, section, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { numberOf, percentOf, textOf } from "../declare/sources.ts";
import { carriersOf } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";

// biome-ignore format: one line for each field
export const mcsManager = defineKind({
  id: "mcsManager",
  path: "mcs-managers",
  label: "MCS manager",
  plural: "MCS managers",
  help: "Manages a node's multiservice cut-through end points, which carry many Frame Relay circuits in one connection.",
  tier: "state",
  classes: ["mcsMgr"],
  fields: {
    ...section("State", {
      ...OSI_STATUS,
      processor: link("CurrentLp", "Logical processor"),
      address: text("NsapAddress", "ATM address"),
    }),
    ...section("End points", {
      endPoints: metric(gauge("CurrentEps", "End points in use")),
      maxEndPoints: gauge("MaxEps", "End point limit"),
      usedPercent: metric(gauge(percentOf(numberOf("CurrentEps"), numberOf("MaxEps")), "End point usage", "%")),
      alarmThreshold: gauge("EpAlarmThreshold", "Alarm threshold"),
    }),
  },
  dependsOn: carriersOf(textOf("CurrentLp")),
  assess: (values) => assessOsi(values),
});
