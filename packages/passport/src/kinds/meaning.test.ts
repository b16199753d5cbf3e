import { describe, expect, test } from "vitest";
import { DOWN, vector } from "../testing/settings.ts";
import { TestSwitch } from "../testing/switch.ts";

test.each([
  ["up", {}, []],
  ["unknown", { ...DOWN, UnknownStatus: "true" }, ["Unknown status reported by the switch", "Out of service"]],
  ["unknown", { OperationalState: 7 }, ["Unrecognized operational state 7"]],
  ["locked", { ...DOWN, AdminState: "locked" }, ["Locked by an operator", "Out of service"]],
  ["down", { ...DOWN, AvailabilityStatus: ["dependency"], AlarmStatus: ["critical"] }, ["Dependency down"]],
  ["troubled", { AlarmStatus: ["critical"] }, ["Alarm status: critical"]],
  ["troubled", { AdminState: "shuttingDown" }, ["Shutting down: no new traffic accepted"]],
  ["troubled", { AvailabilityStatus: ["degraded"] }, ["Degraded"]],
])("health is %s with %j", (health, states, reasons) => {
  expect(new TestSwitch().up("Trk/1", states).poll().trunk[0]).toMatchObject({ health, reasons });
});

describe("a trunk", () => {
  test("keeps the far end last seen, and falls back on the one expected", () => {
    const node = new TestSwitch().up("Trk/1", { ExpectedRemoteNodeName: "regina", RemoteComponentName: "" });
    const farEnd = (attributes) => {
      const [{ remoteNode, remoteComponent, remoteSource }] = node.up("Trk/1", attributes).poll().trunk;
      return [remoteNode, remoteComponent, remoteSource];
    };
    expect(farEnd({})).toEqual(["REGINA", null, "expected"]);
    expect(farEnd({ ExpectedRemoteNodeName: "BANFF" })).toEqual(["BANFF", null, "expected"]);
    expect(farEnd({ RemoteComponentName: "EM/TORONTO TRK/10" })).toEqual(["TORONTO", "Trk/10", "reported"]);
    expect(farEnd({ ...DOWN, RemoteComponentName: "" })).toEqual(["TORONTO", "Trk/10", "lastSeen"]);
    expect(farEnd(DOWN)).toEqual(["TORONTO", "Trk/10", "lastSeen"]);
  });

  test("gives its utilization in the true direction", () => {
    const node = new TestSwitch("magellan").up("Trk/1", { Utilization: 135 }).set("Trk/1 Atm");
    node.up("Trk/2", { Utilization: 40 }).set("Trk/2 UnAcked");
    node.up("Trk/3").set("Trk/3 UnAcked Framer", { NormPrioLinkUtilToIf: 20, HighPrioLinkUtilToIf: 5 });
    expect(node.poll().trunk).toMatchObject([
      { txUtilizationPercent: 135, rxUtilizationPercent: null, utilizationDirection: "transmit" },
      { txUtilizationPercent: null, rxUtilizationPercent: 40, utilizationDirection: "receive" },
      { txUtilizationPercent: 25, utilizationPercent: null },
    ]);
  });
});

test("things depend on their connection, their interface and the card that is running it", () => {
  const node = new TestSwitch().up("Trk/1").set("Trk/1 Atm", { AtmConnection: "AtmIf/30 Vcc/0.32 Nep" });
  node.up("AtmIf/30", { InterfaceName: "Lp/3 Sonet/0" }).up("AtmIf/30 Vpt/7 Vcc/40");
  node.up("Shelf Card/3", { ...DOWN, ConfiguredLPsValue: vector(1, "Lp/3") });
  node.up("Shelf Card/4", { ConfiguredLPsValue: vector(1, "Lp/3"), CurrentLpValue: vector(1, "Lp/3") });
  const { trunk, atmInterface, circuit } = node.poll();
  expect([trunk, atmInterface, circuit].map(([{ dependsOn }]) => dependsOn)).toEqual([
    ["AtmIf/30 Vcc/0.32", "AtmIf/30", "Lp/3 Sonet/0", "Lp/3", "Shelf Card/4"],
    ["Lp/3 Sonet/0", "Lp/3", "Shelf Card/4"],
    ["AtmIf/30 Vpt/7", "AtmIf/30"],
  ]);
});

test("pools show overbooking, squeezing, waiting, and booked beside measured load", () => {
  const node = new TestSwitch().up("AtmIf/1", { TxLinkUtilization: 12 }).set("AtmIf/1 CA", {
    BwPoolValue: vector(1, 50, 200, 0, 0),
    PoolAdmitBwValue: vector(1, 600, 300, 0, 0),
    PoolAvailableBwValue: vector(1, -100, 1700, 0, 0),
    PoolRequBwValue: vector(1, 600, 300, 40, 0),
    PoolWaitAdmConnsValue: vector(1, 0, 0, 1, 0),
  });
  expect(node.poll().cacPool).toMatchObject([
    {
      name: "AtmIf/1 pool 1",
      component: "AtmIf/1 CA",
      health: "troubled",
      squeezed: true,
      usedPercent: 120,
      capacityBps: 212_000,
    },
    {
      health: "up",
      overbooked: true,
      linkRate: 1000,
      linkBookedPercent: 90,
      linkMeasuredPercent: 12,
      serviceCategories: null,
    },
    { usedPercent: null, waiting: 40, reasons: ["Rejected by CAC: 1 connection waiting for bandwidth"] },
  ]);
});

test("placeholders for limits and utilization are not taken for numbers", () => {
  const pool = { BwPoolValue: vector(1, 100) };
  const carrier = new TestSwitch().up("AtmIf/1").set("AtmIf/1 CA", { ...pool, MaxVccs: 65_535, ActualMaxVccs: 255 });
  carrier
    .set("AtmIf/1 CA Ubr/0", { MaxVccs: 16_385 })
    .up("AtmIf/2")
    .set("AtmIf/2 CA", { ...pool, MaxVccs: 65_535 });
  expect(carrier.poll().cacPool).toMatchObject([{ ubrMaxConnections: 255 }, { linkMaxConnections: null }]);
  const magellan = new TestSwitch("magellan").up("AtmIf/1 Vpt/1", { TxUtilization: 255 }).set("AtmIf/1 Vpt/1 CA", pool);
  magellan.up("AtmIf/1 Vpt/2", { TxUtilization: 180 }).set("AtmIf/1 Vpt/2 CA", pool);
  expect(magellan.poll().cacPool.map(({ linkMeasuredPercent }) => linkMeasuredPercent)).toEqual([null, 180]);
});

test("an LMI timeout counts once, though two counters hold it", () => {
  const node = new TestSwitch().up("FrUni/1").set("FrUni/1 Lmi", { ProtocolErrors: 0, PollingVerifTimeouts: 0 });
  node.poll();
  node.set("FrUni/1 Lmi", { ProtocolErrors: 1, PollingVerifTimeouts: 1 });
  expect(node.poll().frameRelayInterface[0].lmiErrorsPerMinute).toBe(1);
});

test("a route explains why there is none, and counts ATM call routing", () => {
  const node = new TestSwitch().set("Rtg").set("ARtg Pnni", { FailedRoutingAttempts: 4 });
  node.set("Rtg Rs", { ReasonForNoRoute: "attributesNotMet", AttributeNotMet: "requiredSecurity" }).poll();
  expect(node.set("ARtg Pnni", { FailedRoutingAttempts: 7 }).poll().route[0]).toMatchObject({
    noRouteExplanation: "No route: requirements not met (security level)",
    pnni: { failures: 7, failuresPerMinute: 3 },
  });
});

describe("a circuit", () => {
  test.each([
    ["n3", { peakCellRate: 900, sustainedCellRate: null, maxBurstCells: null, minimumCellRate: null }],
    ["n6", { peakCellRate: 900, sustainedCellRate: 300, maxBurstCells: 50, minimumCellRate: null }],
    ["n9", { peakCellRate: 900, sustainedCellRate: null, maxBurstCells: null, minimumCellRate: 50 }],
  ])("reads its contract by descriptor type %s", (TxTrafficDescType, contract) => {
    const node = new TestSwitch().up("AtmIf/1 Vpc/3");
    node.set("AtmIf/1 Vpc/3 Tm", {
      TxTrafficDescType,
      AtmServiceCategory: "rtVariableBitRate",
      TxTdpValue: vector(1, 900, 300, 50, 0, 400),
    });
    expect(node.poll().circuit[0]).toMatchObject({
      type: "vpc",
      serviceCategory: "rtVbr",
      bookedBps: 169_600,
      atm: contract,
      frameRelay: null,
    });
  });

  test("is troubled by a failed loopback, or by an alarm where it can have one", () => {
    const node = new TestSwitch().up("AtmIf/1 Vcc/0.40", { Troubled: "yes", SegSwitchSideLoopbackState: "bad" });
    expect(node.up("FrNni/1 Dlci/16", { AlarmStatus: ["minor"] }).poll().circuit).toMatchObject([
      { health: "troubled", reasons: ["OAM loopback failed (switch side)"] },
      { health: "troubled", reasons: ["Alarm status: minor"] },
    ]);
  });

  test("says why its soft PVC is not set up", () => {
    const node = new TestSwitch().up("AtmIf/1 Vcc/0.40", { Troubled: "no" });
    node.set("AtmIf/1 Vcc/0.40 Src", {
      State: "inactive",
      RetryCount: 9,
      LastFailureCauseCode: 3,
      CalledVpiVci: "2.77",
    });
    expect(node.poll().circuit[0]).toMatchObject({
      health: "troubled",
      reasons: ["Soft PVC down. Cause 3: no route to destination"],
      softPvc: { retries: 9, calledConnection: "2.77" },
    });
  });

  test("measures a DLCI against its CIR, and explains its A-bit", () => {
    const node = new TestSwitch().up("FrUni/1 Dlci/16", { CommittedInformationRate: 64_000, BytesFromIf: 0 });
    node.poll();
    node.up("FrUni/1 Dlci/16", { BytesFromIf: 720_000, ABitStatusToIf: "inactive", ABitReasonToIf: "remoteLinkDown" });
    expect(node.poll().circuit[0]).toMatchObject({
      reasons: ["A-bit inactive (sent): remote link down"],
      rxBps: 96_000,
      rxCellsPerSecond: null,
      frameRelay: { cirUsedPercent: 150 },
      atm: null,
    });
  });
});

describe("signalling", () => {
  test("keeps its PNNI neighbour while the link is down", () => {
    const rcc = "AtmIf/1 Vpt/2 Pnni Rcc";
    const node = new TestSwitch().set("AtmIf/1 Vpt/2 Pnni").up("AtmIf/1 Vpt/2 Pnni Sig");
    node.set(rcc, { HelloState: "twoWayInside", RemoteNodeId: "50A047", RemotePortId: 31 }).poll();
    expect(
      node.set(rcc, { HelloState: "attempt", RemoteNodeId: "000000", RemotePortId: 0 }).poll().signalling,
    ).toMatchObject([
      {
        protocol: "pnni",
        interface: "AtmIf/1 Vpt/2",
        health: "troubled",
        pnni: { remoteNodeId: "50A047", remotePortId: 31 },
      },
    ]);
  });

  test("lists a UNI's addresses and minds its ILMI only where that is in use", () => {
    const node = new TestSwitch().set("AtmIf/1 Uni").up("AtmIf/1 Uni Sig").set("AtmIf/1 Uni Addr/4700AB,registered");
    const ilmi = (OperatingMode) => node.up("AtmIf/1 Uni Ilmi", { ...DOWN, OperatingMode }).poll().signalling[0];
    expect(ilmi("addressRegEnabled")).toMatchObject({
      reasons: ["ILMI down"],
      addresses: [{ address: "4700AB", type: "registered" }],
    });
    expect(ilmi("ilmiDisabled").health).toBe("up");
  });
});

test("a PNNI node takes its domain from its parent", () => {
  const node = new TestSwitch()
    .set("ARtg Pnni", { Domain: "core" })
    .set("ARtg Pnni CfgNode/80", { PglElectionState: "operPgl" });
  expect(node.poll().pnniNode).toMatchObject([{ level: 80, domain: "core", leader: true, health: "up" }]);
});

test("an FrDte has LMI trouble in the same words as the others, and lists its DLCIs", () => {
  const node = new TestSwitch().up("FrDte/1").set("FrDte/1 Lmi", { LmiStatus: "fault", Procedures: "ccitt" });
  expect(node.set("FrDte/1 StDlci/16", { CommittedInformationRate: 64_000 }).poll().frameRelayInterface).toMatchObject([
    { health: "troubled", lmiState: "failed", lmiProcedure: "itu", staticDlcis: [{ dlci: 16, cirBps: 64_000 }] },
  ]);
});

test("an empty slot is a fault only where a card is provisioned, and only normal RAM counts", () => {
  const node = new TestSwitch().up("Shelf Card/1", { ...DOWN, InsertedCardType: "none", CardType: "none" });
  node.up("Shelf Card/2", { ...DOWN, InsertedCardType: "none", CardType: "n3pOC3MmAtm" });
  node.up("Shelf Card/3", {
    InsertedCardType: "cP",
    MemoryCapacityValue: vector(0, 0, 400, 9),
    MemoryUsageValue: vector(0, 0, 100, 9),
  });
  expect(node.poll().card).toMatchObject([
    { slot: 1, empty: true, health: "up" },
    { provisionedType: "3pOC3MmAtm", health: "down", reasons: ["Card missing from its slot"] },
    { cardType: "CP", memoryPercent: 25 },
  ]);
});

test("an FRF.5 group is as well as its end points, leaving out locked ones", () => {
  const node = new TestSwitch().up("McsMgr", { CurrentEps: 3, MaxEps: 12 }).set("McsMgr Frf5EpG/1");
  node.up("McsMgr Frf5EpG/1 Ep/1").up("McsMgr Frf5EpG/1 Ep/2", { ...DOWN, LastVccClearCause: 37 });
  const { mcsManager, frf5Group, frf5EndPoint } = node
    .up("McsMgr Frf5EpG/1 Ep/3", { ...DOWN, AdminState: "locked" })
    .poll();
  expect(mcsManager[0].usedPercent).toBe(25);
  expect(frf5Group).toMatchObject([{ health: "troubled", endPoints: 3, endPointsDown: 1 }]);
  expect(frf5EndPoint[1].reasons).toEqual(["Cause 37: user cell rate not available"]);
});

test("a manual path lists its trunks, and an old failure leaves it up", () => {
  const node = new TestSwitch().set("Rtg Pors Mpath/1", {
    RouteValue: vector(0, "EM/A TRK/1", "EM/B TRK/2", ""),
    LastSetupFailureReason: "bumped",
  });
  expect(node.poll().porsManualPath).toMatchObject([
    { health: "up", hops: ["EM/A TRK/1", "EM/B TRK/2"], hasFailed: true },
  ]);
});
