import { FAMILIES } from "@trunkwatch/mib";
import { describe, expect, test } from "vitest";
import { DOWN, vector } from "../testing/settings.ts";
import { TestSwitch } from "../testing/switch.ts";
import { orderPath } from "./pors-path.ts";

const DEPENDENT = { ...DOWN, AvailabilityStatus: ["dependency"] };

describe.each(FAMILIES)("in the %s family", (family) => {
  const start = () => new TestSwitch(family);

  test.each([
    ["Lp/1 DS1/0", "", "ErroredSec"],
    ["Lp/1 E1/0", "", "ErroredSec"],
    ["Lp/1 JT2/0", "", "ErroredSec"],
    ["Lp/1 DS3/0", "", "LineErroredSec"],
    ["Lp/1 DS3/0", "", "PathErroredSec"],
    ["Lp/1 E3/0", "", "LineErroredSec"],
    ["Lp/1 Sonet/0", "", "SectErroredSec"],
    ["Lp/1 Sdh/0", " Path/0", "PathErroredSec"],
  ])("%s%s gives %s as a share of its running time", (port, part, counter) => {
    const node = start();
    const after = (RunningTime, errored) =>
      node
        .up(port, { RunningTime })
        .up(port + part, { [counter]: errored })
        .poll(100).port[0].erroredSecondsPercent;
    expect([after(0, 0), after(100, 25), after(150, 50), after(150, 50)]).toEqual([null, 25, 50, null]);
  });

  test("a port counts the far end's errors, code violations and HEC errors", () => {
    const node = start();
    const after = (count) => {
      node.up("Lp/1 DS3/0", { RunningTime: count * 10, LineCodeViolations: count * 20 });
      node.set("Lp/1 DS3/0 CBit", { FarEndErroredSec: count, FarEndUnavailSec: 0 });
      return node.set("Lp/1 DS3/0 Cell", { UncorrectableHecErrors: count * 30 }).poll().port[0];
    };
    after(0);
    expect(after(6)).toMatchObject({
      codeViolationsPerSecond: 2,
      hecErrorsPerSecond: 3,
      slipsPerMinute: null,
      farEnd: { erroredSecondsPercent: 10, unavailableSecondsPercent: 0 },
    });
  });

  test("what is down names the lowest layer that is", () => {
    const node = start().up("Lp/3 DS3/0", { ...DOWN, LosAlarm: "on", LofAlarm: "off" });
    node.up("AtmIf/30", { ...DEPENDENT, InterfaceName: "Lp/3 DS3/0" }).up("Trk/1", DEPENDENT);
    node.set("Trk/1 Atm", { AtmConnection: "AtmIf/30 Vcc/0.32 Nep" });
    expect(node.poll()).toMatchObject({
      port: [{ reasons: ["LOS: loss of signal"], users: ["AtmIf/30"], inUse: true }],
      trunk: [{ reasons: ["Port down: Lp/3 DS3/0 (LOS)"] }],
    });
    node.up("Shelf Card/3", { ...DOWN, InsertedCardType: "n3pDS3Atm", ConfiguredLPsValue: vector(1, "Lp/3") });
    expect(node.poll().trunk[0].reasons).toEqual(["Card down: Shelf Card/3"]);
  });

  test("what is down on a port that is only in alarm names that alarm", () => {
    const node = start()
      .up("Lp/3 DS3/0", { RxRaiAlarm: "on" })
      .up("AtmIf/30", { ...DEPENDENT, InterfaceName: "Lp/3 DS3/0" });
    expect(node.poll().atmInterface[0].reasons).toEqual(["Port alarm: Lp/3 DS3/0 (RAI)"]);
    expect(node.up("AtmIf/30", { AvailabilityStatus: [] }).poll().atmInterface[0].reasons).toEqual([]);
  });

  test("a Frame Relay interface that is down blames LMI, and its port only where that has failed", () => {
    const node = start()
      .up("Lp/4 V35/1")
      .up("FrNni/41", DEPENDENT)
      .set("FrNni/41 Framer", { InterfaceName: "Lp/4 V35/1" });
    node.set("FrNni/41 Lmi", { ProtocolStatus: "errorCondition" });
    const timeout = expect.stringMatching(/^LMI timeout/);
    expect(node.poll().frameRelayInterface).toMatchObject([{ health: "down", reasons: [timeout] }]);
    node.up("Lp/4 V35/1", { ...DOWN, DataTransferLineState: ["dsr", "rts"], LineState: ["dsr"] });
    expect(node.poll().frameRelayInterface[0].reasons).toEqual(["Port down: Lp/4 V35/1 (RTS off)", timeout]);
  });

  test("a serial port that is down names the leads that are off", () => {
    const leads = { DataTransferLineState: ["rfs", "dsr", "dcd", "rts"], LineState: ["rfs", "dsr", "dcd"] };
    expect(
      start()
        .up("Lp/1 V35/0", { ...DOWN, ...leads })
        .poll().port,
    ).toMatchObject([{ reasons: ["Leads off: RTS"], inUse: false }]);
  });

  test("an IMA group that lost a link is troubled, and what runs on it does not depend on that link", () => {
    const node = start()
      .up("Lp/5 Ima/0")
      .up("AtmIf/50", { InterfaceName: "Lp/5 Ima/0", AvailabilityStatus: ["degraded"] });
    node.up("Lp/5 Ima/0 Lk/0", { InterfaceName: "Lp/5 E1/0 Chan/0", RelativeDelay: 2 });
    node.up("Lp/5 Ima/0 Lk/1", { ...DOWN, InterfaceName: "Lp/5 E1/1 Chan/0", FailureCause: "lif" });
    const { imaGroup, atmInterface } = node.poll();
    expect(atmInterface[0].reasons).toEqual(["IMA group degraded: Lp/5 Ima/0 (1 of 2 links up)"]);
    expect(imaGroup).toMatchObject([
      { linksUp: 1, linksDown: 1, reasons: ["IMA link down: Lp/5 E1/1 Chan/0 (LIF, loss of IMA frame)"] },
    ]);
    expect(atmInterface[0].dependsOn).toEqual(["Lp/5 Ima/0", "Lp/5"]);
  });

  test("an APS pair with a failed line is unprotected", () => {
    const failed = { NearEndRequest: "signalFail", NearEndRequestChannel: "working" };
    const node = start().up("Aps/1", { ...failed, NearEndRxActiveLine: "protection" });
    expect(node.up("Aps/2", { NearEndRequest: "doNotRevert" }).poll().protectionGroup).toMatchObject([
      { reasons: ["Unprotected: running on the protection line", "Signal fail (SF) on the working line"] },
      { health: "up", protected: true },
    ]);
  });

  test("a shelf minds its spares, its provisioning, and free run only where a reference is provisioned", () => {
    const node = start().set("Shelf", { HardwareFailures: [] }).set("NS", { ClockSyncState: "freeRun" });
    expect(node.poll().shelf).toMatchObject([{ health: "up" }]);
    node.set("NS", { PrimaryReference: "Lp/3 DS3/0" }).set("Shelf", { HardwareFailures: ["powerConverter"] });
    node.set("Lp/0", { MainCardStatus: "active", SpareCardStatus: "notAvailable" });
    node.set("Prov", { ConfirmRequired: "yes", CurrentViewFileName: "", CommittedFileName: "" });
    expect(node.poll().shelf[0]).toMatchObject({
      provisioningCommitted: false,
      reasons: [
        "Power converter failure",
        "No standby card ready for Lp/0",
        "Clock in free run: no valid reference",
        "Provisioning unconfirmed: the switch restarts within 20 minutes",
      ],
    });
  });

  test("trunks and ATM interfaces give bit/s, and a frame trunk its CRC errors and aborts", () => {
    const node = start().up("Trk/1", { MeasuredSpeedToIf: 2_000_000 }).set("Trk/1 UnAcked");
    const after = (count) => {
      const load = { NormPrioLinkUtilToIf: 20, HighPrioLinkUtilToIf: 5 };
      node.set("Trk/1 UnAcked Framer", { ...load, CrcErrors: count * 2, Aborts: count });
      return node.up("AtmIf/1", { TxCell: count * 100 }).poll();
    };
    after(0);
    expect(after(60)).toMatchObject({
      trunk: [{ txBps: 500_000, rxBps: null, framer: { crcErrorsPerSecond: 2, abortsPerSecond: 1 } }],
      atmInterface: [{ txBps: 42_400 }],
    });
  });

  test("a PORS connection that is down has no cost, says why, and keeps its far end and last path", () => {
    const node = start().up("Vs/1");
    const path = { at: { 1: "EM/A TRK/1 LCH/4", 2: "EM/B VS/9" } };
    node.set("Vs/1 LCo", { State: "pathUp", CostMetric: 200, PathValue: path }).poll();
    node.set("Vs/1 LCo", { State: "pathDown", ReasonForNoRoute: "attributesNotMet", LastTearDownReason: "bumped" });
    expect(node.poll().porsConnection[0]).toMatchObject({
      health: "down",
      reasons: [
        "No route: requirements not met, or no connectivity",
        "Last teardown: Bumped by a path of higher priority",
      ],
      costMetric: null,
      remoteComponent: "Vs/9",
      pathTrunks: [],
      previousPathTrunks: [{ node: "A", trunk: "Trk/1" }],
    });
  });
});

test("a path is put in order across a node that is not polled, and doubted across many", () => {
  const hops = ["Z", "M", "B", "A"].map((node) => ({ node, trunk: "Trk/1" }));
  const chain = [..."ZMBAE"];
  const polling = (polled) => (node) => {
    const at = chain.indexOf(node);
    const ahead = { name: "Trk/1", remoteNode: chain[at + 1], remoteComponent: "Trk/2" };
    const back = { name: "Trk/2", remoteNode: chain[at - 1], remoteComponent: "Trk/1" };
    return polled.includes(node) ? [ahead, back] : undefined;
  };
  expect(orderPath("Z", "E", hops.toReversed(), polling("ZBAE"))).toEqual({ hops, certain: true });
  expect(orderPath("Z", "E", hops.toReversed(), polling("Z")).certain).toBe(false);
});
