import { expect, test } from "vitest";
import { traceCircuit } from "../index.ts";
import { TestSwitch } from "../testing/switch.ts";

const DOWN = { OperationalState: "disabled" };
const idOf = (digit) => `50A0${digit.repeat(40)}`;

function relay(node, a, b) {
  node.up(a).set(`${a} Nrp`, { NextHop: `${b} Nrp` });
  node.up(b).set(`${b} Nrp`, { NextHop: `${a} Nrp` });
}

function pnni(node, own, port, far, farPort) {
  node.set("ARtg Pnni CfgNode/80", { OpNodeId: idOf(own) }).up(`AtmIf/${port}`);
  node.set(`AtmIf/${port} Pnni`, { PortId: port }).up(`AtmIf/${port} Pnni Sig`);
  node.up(`AtmIf/${port} Pnni Rcc`, { HelloState: "twoWayInside", RemoteNodeId: idOf(far), RemotePortId: farPort });
}

/** A DLCI on A, turned into ATM, relayed by B, and handed to a user on C. A-B is PNNI and B-C is labelled on C. */
function threeNodes() {
  const [A, B, C] = [new TestSwitch(), new TestSwitch("magellan"), new TestSwitch()];
  A.up("FrAtm/1").up("FrAtm/1 Dlci/16").set("FrAtm/1 Dlci/16 Siwf");
  A.set("FrAtm/1 Dlci/16 Siwf NPvc", { AtmConnection: "AtmIf/10 Vcc/1.40 Nep" });
  A.up("AtmIf/10 Vcc/1.40").set("AtmIf/10 Vcc/1.40 Nep", { ApplicationName: "FrAtm/1 Dlci/16 Siwf NPvc" });
  pnni(A, "1", 10, "2", 20);
  pnni(B, "2", 20, "1", 10);
  relay(B.up("AtmIf/21"), "AtmIf/20 Vcc/1.40", "AtmIf/21 Vcc/2.50");
  C.up("AtmIf/30", { RemoteAtmInterfaceLabel: "EM/B ATMIF/21" }).up("AtmIf/31").set("AtmIf/31 Uni");
  relay(C, "AtmIf/30 Vcc/2.50", "AtmIf/31 Vcc/0.99");
  return { A, B, C };
}

function trace(nodes, node, name) {
  const network = Object.entries(nodes).map(([nodeName, one]) => ({
    switchId: nodeName,
    nodeName,
    readings: one.poll(),
  }));
  const found = traceCircuit(network, node, name);
  return (
    found && {
      ...found,
      names: found.hops.map(({ stop }) => `${stop.on.nodeName} ${stop.reading.name}`),
      joins: found.hops.map((hop) => hop.join),
    }
  );
}

const CHAIN = [
  "A FrAtm/1 Dlci/16",
  "A AtmIf/10 Vcc/1.40",
  "B AtmIf/20 Vcc/1.40",
  "B AtmIf/21 Vcc/2.50",
  "C AtmIf/30 Vcc/2.50",
  "C AtmIf/31 Vcc/0.99",
];

test("follows interworking, PNNI, relay points and a label from end to end", () => {
  expect(trace(threeNodes(), "A", "fratm/1 dlci/16")).toMatchObject({
    names: CHAIN,
    joins: [null, "interworking", "link", "relay", "link", "relay"],
    start: 0,
    broken: null,
    ends: [{ complete: true }, { complete: true, explanation: expect.stringContaining("C AtmIf/31") }],
  });
});

test.each(CHAIN)("finds the same chain from %s", (hop) => {
  const { names, start } = trace(threeNodes(), hop[0], hop.slice(2));
  expect([CHAIN, CHAIN.toReversed()]).toContainEqual(names);
  expect(names[start]).toBe(hop);
});

test("blames the failed card, not the hops that suffer from it", () => {
  const nodes = threeNodes();
  nodes.A.up("FrAtm/1 Dlci/16", DOWN).up("AtmIf/10 Vcc/1.40", { Troubled: "yes", AisState: "bad" });
  nodes.B.up("AtmIf/21", { ...DOWN, InterfaceName: "Lp/2 Sonet/1" }).up("AtmIf/21 Vcc/2.50", DOWN);
  nodes.B.up("Shelf Card/4", { ...DOWN, ConfiguredLPsValue: { at: { 1: "Lp/2" } } });
  const { broken, hops } = trace(nodes, "A", "FrAtm/1 Dlci/16");
  expect(broken).toBe(3);
  expect(hops[3].failedCarrier).toMatchObject({ kind: "card", reading: { name: "Shelf Card/4" } });
});

test("blames a refused circuit before a DLCI that is down because of it", () => {
  const nodes = threeNodes();
  nodes.A.up("FrAtm/1 Dlci/16", DOWN);
  nodes.C.up("AtmIf/31 Vcc/0.99", { ...DOWN, LocalFailureCause: "notAdmitted" });
  const { broken, hops } = trace(nodes, "A", "FrAtm/1 Dlci/16");
  expect(hops[broken].stop.reading).toMatchObject({
    name: "AtmIf/31 Vcc/0.99",
    reasons: ["Rejected by CAC"],
  });
});

test.each([
  ["The PNNI neighbour on A AtmIf/10 is not polled.", (nodes) => delete nodes.B],
  ["which has no circuit with VPI.VCI 1.40", ({ B }) => B.remove("AtmIf/20 Vcc/1.40")],
  ["It leads to AtmIf/21 Vcc/2.50, which B did not list.", ({ B }) => B.remove("AtmIf/21 Vcc/2.50")],
  ["Nothing tells what is attached to B AtmIf/21", (nodes) => delete nodes.C],
  ["no relay point or end point", ({ B }) => B.remove("AtmIf/20 Vcc/1.40 Nrp")],
  ["already on the trace", ({ B }) => B.set("AtmIf/20 Vcc/1.40 Nrp", { NextHop: "AtmIf/20 Vcc/1.40 Nrp" })],
])("says why it stops: %s", (explanation, change) => {
  const nodes = threeNodes();
  change(nodes);
  expect(trace(nodes, "A", "FrAtm/1 Dlci/16").ends[1]).toEqual({
    complete: false,
    explanation: expect.stringContaining(explanation),
  });
});

test("keeps to its channel through a switched path and into a terminated one", () => {
  const nodes = threeNodes();
  relay(nodes.B.remove("AtmIf/20 Vcc/1.40"), "AtmIf/20 Vpc/1", "AtmIf/21 Vpc/7");
  relay(nodes.C.up("AtmIf/30 Vpt/7"), "AtmIf/30 Vpt/7 Vcc/40", "AtmIf/31 Vcc/0.77");
  expect(trace(nodes, "A", "FrAtm/1 Dlci/16").names.slice(2)).toEqual([
    "B AtmIf/20 Vpc/1",
    "B AtmIf/21 Vpc/7",
    "C AtmIf/30 Vpt/7 Vcc/40",
    "C AtmIf/31 Vcc/0.77",
  ]);
});

test("names the leaves that it does not follow", () => {
  const A = new TestSwitch().up("AtmIf/1 Vcc/0.40").up("AtmIf/2 Vcc/0.41").up("AtmIf/3 Vcc/0.42");
  A.set("AtmIf/1 Vcc/0.40 Rp", { NextHopsValue: { at: { 1: "AtmIf/2 Vcc/0.41 Rp", 2: "AtmIf/3 Vcc/0.42 Rp" } } });
  expect(trace({ A }, "A", "AtmIf/1 Vcc/0.40").hops.map(({ branches }) => branches)).toEqual([
    ["AtmIf/3 Vcc/0.42"],
    [],
  ]);
});

test("crosses a carrier's network to the far end of a trunk", () => {
  const end = (far, vcc) =>
    new TestSwitch()
      .up("Trk/1", { RemoteComponentName: `EM/${far} TRK/1` })
      .up(vcc)
      .set("Trk/1 Atm", { AtmConnection: `${vcc} Nep` });
  expect(
    trace({ A: end("B", "AtmIf/1 Vcc/0.32"), B: end("A", "AtmIf/2 Vcc/5.60") }, "A", "AtmIf/1 Vcc/0.32"),
  ).toMatchObject({
    names: ["B Trk/1", "B AtmIf/2 Vcc/5.60", "A AtmIf/1 Vcc/0.32", "A Trk/1"],
    joins: [null, "service", "unseen", "service"],
    ends: [{ complete: true }, { complete: true }],
  });
});

test("finds the far DLCI by its address, and blames the silent device there", () => {
  const A = new TestSwitch().up("FrUni/1 Dlci/16", { ABitStatusToIf: "inactive", ABitReasonToIf: "remoteLmiError" });
  A.set("FrUni/1 Dlci/16 Dc", { RemoteDna: "30221", RemoteDlci: 44 });
  const B = new TestSwitch().up("FrNni/2").set("FrNni/2 Dna", { DataNetworkAddress: "30221" }).up("FrNni/2 Dlci/44");
  B.set("FrNni/2 Lmi", { ProtocolStatus: "errorCondition" });
  const { names, broken, hops } = trace({ A, B }, "A", "FrUni/1 Dlci/16");
  expect(names).toEqual(["A FrUni/1 Dlci/16", "B FrNni/2 Dlci/44"]);
  expect(hops[broken].failedCarrier.reading.name).toBe("FrNni/2");
});

test("follows an FRF.5 DLCI through its end points", () => {
  const nodes = { A: new TestSwitch(), B: new TestSwitch() };
  for (const [node, own, far] of [
    [nodes.A, "1", "2"],
    [nodes.B, "2", "1"],
  ]) {
    pnni(node, own, 10, far, 10);
    node
      .up("FrAtm/1")
      .set("FrAtm/1 Addr", { Address: `e${own}555` })
      .up(`FrAtm/1 Dlci/${own}00`);
    node.set(`FrAtm/1 Dlci/${own}00 Niwf`, { TransferPriority: 6 });
    node.set(`FrAtm/1 Dlci/${own}00 Niwf Spvc`, { RemoteAddress: `e${far}555`, RemoteDlci: Number(`${far}00`) });
    node.set("McsMgr Frf5EpG/1").set("McsMgr Frf5EpG/1 Addr", { AddrPreValue: { at: { 1: `e${far}5` } } });
    node.up("McsMgr Frf5EpG/1 Ep/1", { ConnectionTransferPriority: 0 });
    node.up("McsMgr Frf5EpG/1 Ep/2", { ConnectionTransferPriority: 6 });
    node.set("McsMgr Frf5EpG/1 Ep/2 AtmCon", { NextHop: "AtmIf/10 Vcc/0.70 Ep" });
    node.up("AtmIf/10 Vcc/0.70").set("AtmIf/10 Vcc/0.70 Ep", { ApplicationName: "McsMgr Frf5EpG/1 Ep/2 AtmCon" });
  }
  expect(trace(nodes, "A", "FrAtm/1 Dlci/100").names).toEqual([
    "A FrAtm/1 Dlci/100",
    "A McsMgr Frf5EpG/1 Ep/2",
    "A AtmIf/10 Vcc/0.70",
    "B AtmIf/10 Vcc/0.70",
    "B McsMgr Frf5EpG/1 Ep/2",
    "B FrAtm/1 Dlci/200",
  ]);
});

test("has no trace for a circuit that is not there", () => {
  expect(trace(threeNodes(), "A", "AtmIf/10 Vcc/9.9")).toBeNull();
  expect(trace(threeNodes(), "Z", "AtmIf/10 Vcc/1.40")).toBeNull();
});
