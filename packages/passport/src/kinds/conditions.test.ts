import { FAMILIES } from "@trunkwatch/mib";
import { describe, expect, test } from "vitest";
import { DOWN, vector } from "../testing/settings.ts";
import { TestSwitch } from "../testing/switch.ts";

// Values whose meaning depends on another attribute, and placeholders that are no values.
describe.each(FAMILIES)("in the %s family", (family) => {
  const start = () => new TestSwitch(family);

  test("a Vcc on reduced bandwidth is troubled, though the switch does not mark it", () => {
    const node = start().up("AtmIf/1 Vcc/0.40", { Troubled: "no", LocalFailureCause: "bwReduced" });
    node.up("AtmIf/1 Vcc/0.41", { Troubled: "no", LocalFailureCause: "noFailure" });
    expect(node.poll().circuit).toMatchObject([
      { health: "troubled", reasons: ["Bandwidth reduced: running below its booked rate"] },
      { health: "up" },
    ]);
  });

  test("frames discarded on arrival count as discards", () => {
    const node = start().up("AtmIf/1 Vcc/0.40");
    const discarded = (frames) => {
      node.up("AtmIf/1", { RxCellDiscard: 0, RxFrameDiscard: frames });
      return node.up("AtmIf/1 Vcc/0.40", { StatsRxCellDiscard: 0, StatsRxFrameDiscard: frames }).poll(300);
    };
    discarded(0);
    expect(discarded(30_000)).toMatchObject({
      atmInterface: [{ rxDiscardsPerSecond: 100, rxFrameDiscardsPerSecond: 100 }],
      circuit: [{ discardsPerSecond: 100 }],
    });
  });

  test.each([
    ["FrUni/1 Dlci/16", "FrUni/1 Dlci/16 Sp"],
    ["FrNni/1 Dlci/16", "FrNni/1 Dlci/16"],
    ["FrAtm/1 Dlci/16", "FrAtm/1 Dlci/16"],
  ])("%s has no CIR utilization while %s has rate enforcement off", (dlci, holder) => {
    const node = start().up(dlci, { CommittedInformationRate: 64_000, BytesFromIf: 0 });
    node.set(holder, { RateEnforcement: "off" }).poll();
    expect(node.up(dlci, { BytesFromIf: 9_600_000 }).poll().circuit).toMatchObject([
      { rxBps: 1_280_000, frameRelay: { cirUsedPercent: null, rateEnforcement: false } },
    ]);
  });

  test("a failed LMI is troubled whatever the procedure in operation, and shows the provisioned one", () => {
    const node = start().up("FrUni/1").up("FrUni/2").up("FrUni/3");
    const failed = { ProtocolStatus: "errorCondition", OpProcedures: "none" };
    node.set("FrUni/1 Lmi", { ...failed, Procedures: "autoConfigure" }).set("FrUni/2 Lmi", failed);
    expect(node.set("FrUni/3 Lmi", { ...failed, Procedures: "none" }).poll().frameRelayInterface).toMatchObject([
      { health: "troubled", lmiProcedure: "autoConfigure" },
      { health: "troubled", lmiProcedure: null },
      { health: "troubled", lmiProcedure: "none" },
    ]);
  });

  test("a trunk without its Pa, a DLCI in loopback and a PNNI node out of memory are troubled", () => {
    const node = start().up("Trk/1").set("Trk/1 Pa", { State: "down" }).up("Trk/2").set("Trk/2 Pa", { State: "up" });
    node.up("Trk/3", DOWN).set("Trk/3 Pa", { State: "down" }).up("FrUni/1 Dlci/16", { LoopbackState: "on" });
    node.set("ARtg Pnni", { TopologyMemoryExhaustion: "true" }).set("ARtg Pnni CfgNode/80");
    expect(node.poll()).toMatchObject({
      trunk: [{ health: "troubled" }, { health: "up" }, { reasons: ["Out of service"] }],
      circuit: [{ health: "troubled", reasons: ["DLCI in loopback: it carries no user traffic"] }],
      pnniNode: [{ health: "troubled" }],
    });
  });

  test("the requirement that a route did not meet is named only in manual mode", () => {
    const explained = (OperationMode) =>
      start()
        .set("Rtg")
        .set("Rtg Rs", { ReasonForNoRoute: "attributesNotMet", AttributeNotMet: "requiredSecurity", OperationMode })
        .poll().route[0].noRouteExplanation;
    expect(explained("manual")).toBe("No route: requirements not met (security level)");
    expect(explained("automatic")).toBe("No route: requirements not met, or no connectivity");
  });

  test("a card's failure cause counts only while it has failed", () => {
    const card = { ...DOWN, InsertedCardType: "dS3", FailureCause: "notResponding" };
    const node = start().up("Shelf Card/1", { ...card, AvailabilityStatus: ["failed"] });
    expect(node.up("Shelf Card/2", { ...card, AvailabilityStatus: ["inTest"] }).poll().card).toMatchObject([
      { reasons: ["Card not responding"] },
      { reasons: ["Under test"] },
    ]);
  });

  test("a PORS connection has no reconnection rate once its counter has stopped, nor a name that it does not call", () => {
    // Only the Carrier family can call an address.
    const calling = (AddressToCall) => (family === "carrier" ? { AddressToCall } : {});
    const node = start().up("Vs/1").set("Vs/1 LCo", { State: "pathDown", PathFailureCount: 65_535 });
    node.set("Vs/1 Plc", { RemoteName: "EM/OLD VS/1", ...calling("4700") });
    node.up("Vs/2").set("Vs/2 LCo", { State: "pathDown", PathFailureCount: 1 });
    node.set("Vs/2 Plc", { RemoteName: "EM/FAR VS/2", ...calling("") }).poll();
    expect(node.set("Vs/2 LCo", { PathFailureCount: 3 }).poll().porsConnection).toMatchObject([
      { reconnectionsPerMinute: null, remoteNode: family === "carrier" ? null : "OLD" },
      { reconnectionsPerMinute: 2, remoteNode: "FAR" },
    ]);
  });

  test("a serial DTE has no clock source of its own", () => {
    const node = start().up("Lp/1 V35/0", { ClockingSource: "local", ActualLinkMode: "dte" });
    node.up("Lp/1 V35/1", { ClockingSource: "local", ActualLinkMode: "dce" });
    expect(node.poll().port).toMatchObject([{ clockSource: null }, { clockSource: "local" }]);
  });

  test("the far end's errors are unknown, not zero, while this end receives nothing", () => {
    const node = start().set("Lp/3 DS3/0 CBit", { FarEndErroredSec: 0, FarEndCodeViolations: 0 });
    const after = (RunningTime, alarms) => node.up("Lp/3 DS3/0", { RunningTime, ...alarms }).poll().port[0].farEnd;
    after(0);
    expect(after(60, { RxRaiAlarm: "on" })).toMatchObject({ erroredSecondsPercent: 0, codeViolationsPerSecond: 0 });
    expect(after(120, { LosAlarm: "on" })).toMatchObject({
      erroredSecondsPercent: null,
      codeViolationsPerSecond: null,
    });
    expect(after(180, { LosAlarm: "off" })).toMatchObject({ erroredSecondsPercent: 0 });
  });

  test("slips are known only on a voice card", () => {
    const node = start();
    for (const [slot, InsertedCardType] of [
      [1, "n1pE1V"],
      [2, "e1"],
    ]) {
      node.up(`Shelf Card/${slot}`, { InsertedCardType }).set(`Lp/${slot}`, { ActiveCard: `Shelf Card/${slot}` });
      node.up(`Lp/${slot} E1/0`, { SlipErrors: 0 });
    }
    node.poll();
    expect(node.poll().port).toMatchObject([{ slipsPerMinute: 0 }, { slipsPerMinute: null }]);
    expect(node.up("Lp/1 E1/0", { SlipErrors: 4 }).poll().port[0].slipsPerMinute).toBe(4);
  });

  test("what the far end reports of a DS3 or an IMA group is a reason, while it can be received", () => {
    const node = start().up("Lp/1 DS3/0").set("Lp/1 DS3/0 CBit", { FarEndAlarm: "equipmentFailure" });
    node.up("Lp/1 DS3/1", { ...DOWN, LosAlarm: "on" }).set("Lp/1 DS3/1 CBit", { FarEndAlarm: "ais" });
    node.up("Lp/2 Ima/0", { ...DOWN, FailureCause: "remoteFailure", RemoteDefect: "blocked" });
    expect(node.poll()).toMatchObject({
      port: [
        { health: "troubled", reasons: ["FEAC: the far end reports an equipment failure"] },
        { reasons: ["LOS: loss of signal"] },
      ],
      imaGroup: [{ reasons: ["Far-end failure", "Far-end defect: group blocked"] }],
    });
  });

  test("placeholders for a priority, a time and a bandwidth are unknown", () => {
    const node = start().set("Rtg").set("Rtg Rs", { RouteType: "manual", BumpingPriority: 4 });
    node.set("Rtg Pors", { OptimizationState: "disabled", NextOptimizationTime: "0000-00-00 00:00:00" });
    node.set("Rtg Pors Prof/1", { RequiredTxBandwidth: 0, RequiredRxBandwidth: 0 });
    node.up("FrDte/1").set("FrDte/1 StDlci/16", { CommittedInformationRate: 0 });
    expect(node.poll()).toMatchObject({
      route: [{ bumpingPriority: null, nextOptimizationAt: null }],
      porsProfile: [{ txBps: null, rxBps: null }],
      frameRelayInterface: [{ staticDlcis: [{ cirBps: null }] }],
    });
  });

  test("what a line's framing or IMA protocol cannot count is unknown, not zero", () => {
    const node = start().up("Lp/1 DS1/0", { LineType: "d4", CrcErrors: 0 });
    node.up("Lp/1 DS1/1", { LineType: "esf", CrcErrors: 0 }).up("Lp/2 E1/0", { Crc4Mode: "off", CrcErrors: 0 });
    node.up("Lp/1 Ima/0", { Protocol: "proprietary", ClockingModeMismatch: "no" });
    node.up("Lp/1 Ima/0 Lk/0", { IcpViolations: 0 }).poll();
    const { port, imaGroup } = node.poll();
    expect(port.map(({ pathViolationsPerSecond }) => pathViolationsPerSecond)).toEqual([null, 0, null]);
    expect(imaGroup).toMatchObject([{ clockingMismatch: null, icpViolationsPerSecond: null }]);
  });

  test("a Frame Relay interface has its port's speed, not the rate that CAC was told to assume", () => {
    const node = start().up("FrAtm/1").set("FrAtm/1 Ca", { LinkRate: 9_000_000, OverrideLinkRate: 9_000_000 });
    node.up("Lp/2 E1/1 Chan/0", { ActualChannelSpeed: 64_000 }).up("Lp/2 E1/1 Chan/3", { ActualChannelSpeed: 512_000 });
    const framer = { InterfaceName: "Lp/2 E1/1 Chan/3", NormPrioLinkUtilToIf: 25 };
    node.set("FrAtm/1 Framer", { ...framer, OctetFromIf: 0 }).poll();
    expect(node.set("FrAtm/1 Framer", { OctetFromIf: 600_000 }).poll().frameRelayInterface).toMatchObject([
      { speedBps: 512_000, txBps: 128_000, rxBps: 80_000 },
    ]);
  });

  test("a node is troubled while its route requests fail", () => {
    const node = start().set("Rtg");
    const after = (requested, selected, last = {}) => {
      const RouteStatisticsValue = { at: { "0.2": requested, "5.2": selected } };
      return node.set("Rtg Rs", { RouteStatisticsValue, ...last }).poll().route[0].reasons;
    };
    expect(after(0, 0, { RouteType: "noRoute", ReasonForNoRoute: "destinationNotSpecified" })).toEqual([]);
    expect(after(100, 99, { RouteType: "destinationNode", ReasonForNoRoute: "none" })).toEqual([]);
    expect(after(200, 150)).toEqual(["PORS route requests failing"]);
    expect(after(200, 150, { RouteType: "noRoute", ReasonForNoRoute: "routeCostTooMuch" })).toEqual([
      "Last route request failed. No route: maximum cost exceeded",
    ]);
    expect(after(200, 150, { OperationMode: "manual" })).toEqual([]);
  });
});

test("an FrUni has pools in each direction, and lists those that CAC applies to", () => {
  const node = new TestSwitch().up("FrUni/1");
  node.set("FrUni/1 Framer", { NormPrioLinkUtilToIf: 10, NormPrioLinkUtilFromIf: 30 }).set("FrUni/1 Ca", {
    LinkRate: 1000,
    IngressApplyToCos: "cirOnly",
    EgressApplyToCos: "cirAndEir",
    IngCirBPValue: vector(0, 200, 0),
    IngCirPoolAdmitBwValue: vector(0, 500, 0),
    IngCirPoolAvailBwValue: vector(0, 1500, 0),
    IngEirBpValue: vector(0, 100),
    EgEirBpValue: vector(15, 100),
    EgEirPoolAdmitBwValue: vector(15, 900),
    EgEirPoolAvailBwValue: vector(15, 100),
  });
  expect(node.poll().cacPool).toMatchObject([
    { name: "FrUni/1 egress EIR pool 15", pool: 15, usedPercent: 90, overbooked: false, linkMeasuredPercent: 10 },
    { name: "FrUni/1 ingress CIR pool 0", capacityBps: 2000, linkBookedPercent: 50, linkMeasuredPercent: 30 },
  ]);
});
