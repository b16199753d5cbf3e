import type { Condition } from "../model/condition.ts";
import { Flow } from "../model/flow.ts";
import { dlciName, endPointName, framePortName } from "../model/names.ts";
import { areConnected } from "../model/routing.ts";
import { framePortUp } from "../model/state.ts";
import type { Bearer, Dlci, EndPoint, FramePort, Node } from "../model/types.ts";
import { sum } from "../model/units.ts";
import { addCircuit } from "./circuits.ts";
import { type Shape, signalOf, steadyFlow, type WorldDraft } from "./draft.ts";
import { addLine } from "./lines.ts";

/** DLCIs below 16 are reserved. */
const FIRST_DLCI = 16;
/** What is left of a Vcc's rate without cell headers, AAL5 trailers and padding. */
const PAYLOAD_SHARE = 0.82;

export function framePortOf(draft: WorldDraft, node: Node, service: FramePort["service"]): FramePort {
  const known = node.framePorts.find((port) => port.service === service);
  if (known) return known;
  const line = addLine(node, "v35");
  const address = `1${String(node.id).padStart(4, "0")}555${String(line.number).padStart(3, "0")}`;
  const answering = steadyFlow(draft, 1, (condition) => Number(framePortUp(port, condition)));
  const port: FramePort = { node, line, service, address, answering, dlcis: [] };
  line.application = `${framePortName(port)} Framer`;
  node.framePorts.push(port);
  return port;
}

const nextDlci = (port: FramePort): number => FIRST_DLCI + port.dlcis.length;

function haveRoom(ports: FramePort[], cirBps: number): boolean {
  return ports.every(({ dlcis, line }) => sum(dlcis, (dlci) => dlci.cirBps) + cirBps <= line.bps * 0.85);
}

function addDlci(port: FramePort, dlci: Omit<Dlci, "port" | "number">): Dlci {
  const added = { ...dlci, port, number: nextDlci(port) };
  port.dlcis.push(added);
  return added;
}

function addPair([near, far]: [FramePort, FramePort], dlci: Pick<Dlci, "cirBps" | "share" | "tx" | "rx">): Dlci[] {
  const master = addDlci(near, { ...dlci, master: true });
  master.far = addDlci(far, { ...dlci, master: false, tx: dlci.rx, rx: dlci.tx, far: master });
  return [master, master.far];
}

/** A PVC that is Frame Relay from end to end. It crosses the network inside the trunks' own traffic. */
export function addFramePvc(
  draft: WorldDraft,
  ports: [FramePort, FramePort],
  cirBps: number,
  shape?: Partial<Shape>,
): void {
  if (!haveRoom(ports, cirBps)) return;
  const gain = (condition: Condition): number =>
    Number(
      ports.every((port) => framePortUp(port, condition)) && areConnected(ports[0].node, ports[1].node, condition),
    );
  const flow = (own?: Partial<Shape>): Flow =>
    new Flow(draft.timeline, signalOf(draft, { mean: cirBps * draft.random.between(0.2, 0.65), ...own }), gain);
  addPair(ports, { cirBps, share: 1, rx: flow(shape), tx: flow({ until: shape?.until }) });
}

/** FRF.8: a DLCI at one end and an ATM customer at the other. */
export function addServiceInterworking(
  draft: WorldDraft,
  tag: string,
  port: FramePort,
  to: Bearer,
  cirBps: number,
): void {
  if (!haveRoom([port], cirBps)) return;
  const from = { node: port.node, application: `${dlciName({ port, number: nextDlci(port) })} Siwf NPvc` };
  const added = addCircuit(draft, { tag, from, to, category: "nrtVbr", bps: cirBps / PAYLOAD_SHARE, needs: [port] });
  const connection = added?.circuit.routes[0]?.[0];
  if (!connection) return;
  addDlci(port, { cirBps, share: PAYLOAD_SHARE, master: true, connection, tx: connection.rx, rx: connection.tx });
}

/** FRF.5: DLCIs that share one switched Vcc between two end points. */
export function addNetworkInterworking(
  draft: WorldDraft,
  tag: string,
  ports: [FramePort, FramePort],
  cirs: number[],
): void {
  const total = sum(cirs, (cirBps) => cirBps);
  if (!haveRoom(ports, total)) return;
  const place = ({ node }: FramePort): Pick<EndPoint, "node" | "group" | "number"> & { application: string } => {
    const where = { group: node.endPoints.length + 1, number: 0 };
    return { node, ...where, application: `${endPointName(where)} AtmCon` };
  };
  const [from, to] = [place(ports[0]), place(ports[1])];
  const bps = total / PAYLOAD_SHARE;
  const added = addCircuit(draft, { tag, from, to, category: "nrtVbr", bps, setup: "switched", needs: ports });
  if (!added) return;
  const { circuit, forward, backward } = added;
  const master: EndPoint = {
    ...from,
    circuit,
    master: true,
    get far(): EndPoint {
      return slave;
    },
  };
  const slave: EndPoint = { ...to, circuit, master: false, far: master };
  for (const endPoint of [master, slave]) endPoint.node.endPoints.push(endPoint);
  for (const cirBps of cirs) {
    const share = (PAYLOAD_SHARE * cirBps) / total;
    for (const dlci of addPair(ports, { cirBps, share, rx: forward, tx: backward })) {
      dlci.endPoint = dlci.master ? master : slave;
    }
  }
}
