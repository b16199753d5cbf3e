import { describe, expect, it } from "vitest";
import {
  alarmTrapAt,
  alarmTrapOid,
  attributeLabel,
  catalogOf,
  FAMILIES,
  isForbidden,
  modelOf,
  tableLabel,
} from "./index.ts";

const magellan = catalogOf("magellan");
const carrier = catalogOf("carrier");

describe("the catalog", () => {
  it("finds an attribute by its name in either family", () => {
    expect(magellan.attribute("mscTrkAdminState").mibName).toBe("trkAdminState");
    expect(carrier.attribute("trkAdminState").mibName).toBe("mscTrkAdminState");
    expect(carrier.attribute("aRtgPnniRoutingAttempts").oid).toBe("1.3.6.1.4.1.562.36.2.1.95.3.16.1.1");
    expect(magellan.attribute("aRtgPnniSuccessfulRoutingAttempts").oid).toBe("1.3.6.1.4.1.562.2.4.1.95.3.16.1.1");
    expect(carrier.attribute("trkUtilization")).toBeUndefined();
  });

  it("locates an instance, and only in its own family", () => {
    const { attribute, instance } = magellan.locate("1.3.6.1.4.1.562.2.4.1.60.105.1.1.10");
    expect([attribute.name, instance]).toEqual(["trkRemoteComponentName", "10"]);
    expect(magellan.locate("1.3.6.1.4.1.562.2.4.1.60.105.1")).toBeUndefined();
    expect(carrier.locate("1.3.6.1.4.1.562.2.4.1.60.105.1.1.10")).toBeUndefined();
    expect(magellan.componentAt("1.3.6.1.4.1.562.2.4.1.60.105.1.1.10")).toBeUndefined();
  });

  it.each([
    ["trkAdminState", "group", "State", "Admin state"],
    ["atmIfTxCellDiscardClp", "group", "Statistics", "Tx cell discard CLP"],
    ["atmIfCABwPoolValue", "vector", "Bandwidth pool", "Bandwidth pool"],
    ["rtgRsRouteStatisticsValue", "matrix", "Route statistics", "Route statistics"],
    ["atmIfVpcRpNextHopsValue", "list", "Next hops", "Next hops"],
    ["lpDS3LineLosSec", "group", "Statistics", "Line LOS seconds"],
  ])("knows the shape and labels of %s", (name, shape, group, label) => {
    const attribute = carrier.attribute(name);
    expect([attribute.table.shape, tableLabel(attribute.table), attributeLabel(attribute)]).toEqual([
      shape,
      group,
      label,
    ]);
  });

  it("marks what the agent does not serve", () => {
    expect(carrier.componentClass("trk lch").implemented).toBe(false);
    expect(carrier.componentClass("Trk Pa").implemented).toBe(true);
    expect(magellan.attribute("trkMeasuredRoundTripDelay").obsolete).toBe(true);
  });
});

describe("well-known OIDs", () => {
  it("names the models that the MIBs know", () => {
    expect(modelOf("1.3.6.1.4.1.562.2.1.2")).toMatchObject({ family: "magellan", model: "Passport 160" });
    expect(modelOf("1.3.6.1.4.1.562.2.1.11")).toMatchObject({ model: "Passport 30" });
    expect(modelOf("1.3.6.1.4.1.562.36.1.4")).toMatchObject({ family: "carrier", model: "Passport 15000" });
    expect(modelOf("1.3.6.1.4.1.562.36.1.40")).toBeUndefined();
  });

  it.each(FAMILIES)("forbids Vr Snmp and nothing else in %s", (family) => {
    for (const { name, oid, table } of catalogOf(family).attributes)
      expect(isForbidden(oid), name).toBe(table.owner?.path.startsWith("Vr Snmp") ?? false);
  });

  it("numbers the alarm traps", () => {
    expect(alarmTrapOid("magellan", "critical")).toBe("1.3.6.1.4.1.562.2.4.1.3.2.0.1");
    expect(alarmTrapAt("1.3.6.1.4.1.562.36.2.1.3.2.0.5")).toEqual({ family: "carrier", trap: "cleared" });
    expect(alarmTrapAt("1.3.6.1.4.1.562.36.2.1.3.2.0.7")).toBeUndefined();
  });
});
