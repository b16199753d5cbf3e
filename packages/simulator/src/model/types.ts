import type { Model as CatalogModel } from "@trunkwatch/mib";
import type { Condition } from "./condition.ts";
import type { Flow } from "./flow.ts";
import type { Timeline } from "./timeline.ts";

// Every flow of traffic is in bit/s on the line.

export interface Model extends CatalogModel {
  slots: number;
}

export interface Node {
  world: World;
  name: string;
  id: number;
  model: Model;
  location: string;
  tags: string[];
  /** False for a neighbour that belongs to someone else and is left off the switch list. */
  listed: boolean;
  v1Only: boolean;
  /** Lacks the attributes that replaced obsolete ones. */
  oldSoftware: boolean;
  firstBoot: number;
  /** One a second while the node is up. */
  power: Flow;
  routeFailures: Flow;
  cards: Card[];
  trunks: Trunk[];
  atmPorts: AtmPort[];
  framePorts: FramePort[];
  endPoints: EndPoint[];
  porsEnds: PorsEnd[];
  /** The ports that it takes its clock from, the preferred one first. */
  clockReferences: Port[];
  /** Where the spare control processor is, if it has one. */
  spareSlot?: number;
}

export type Medium =
  "oc3" | "ds3Atm" | "ima" | "ds3" | "v35" | "stm1" | "e3Atm" | "jt2Atm" | "ds1" | "e1" | "x21" | "hssi";
export type PortType = "DS1" | "E1" | "DS3" | "E3" | "JT2" | "Sonet" | "Sdh" | "V35" | "X21" | "Hssi";

export interface Card {
  node: Node;
  slot: number;
  /** Undefined for a control processor. */
  medium?: Medium;
  lines: Line[];
  ports: Port[];
}

export interface Port {
  card: Card;
  type: PortType;
  number: number;
  line: Line;
  /** Undefined where it faces a customer. */
  far?: Port;
  channels: Channel[];
}

/** Timeslots of a DS1 or an E1. */
export interface Channel {
  port: Port;
  number: number;
  firstTimeslot: number;
  timeslots: number;
  /** The component that runs on it. */
  application: string;
}

/** What a service runs on: a port, the ports of an IMA group, or the working and protection ports of an APS pair. */
export interface Line {
  card: Card;
  ports: Port[];
  /** The instance of the service on it: by a common convention, ten times the slot plus the port. */
  number: number;
  medium: Medium;
  bps: number;
  /** The component that runs on the whole of it. */
  application?: string;
  link?: Link;
}

/** The line between two nodes. It carries one trunk, and if it is ATM, circuits beside it. */
export interface Link {
  id: string;
  ends: Trunk[];
  cost: number;
  delayMs: number;
  satellite: boolean;
  security: number;
  trafficTypes: string[];
}

/** One end of a trunk. */
export interface Trunk {
  node: Node;
  link: Link;
  far: Trunk;
  line: Line;
  speedBps: number;
  expectedNode: string;
  /** On an ATM link. */
  port?: AtmPort;
  connection?: Connection;
  tx: Flow;
  /** What was offered beyond what the trunk could carry. */
  overflow: Flow;
  /** One a second while it is up. */
  service: Flow;
  errorsPerSecond: number;
  /** What the PORS connections whose usual path this is hold on it. */
  reservations: Reservation[];
}

/** `Ep` is a DPRS end point, which carries Frame Relay between two nodes. */
export type PorsService = "Vs" | "Btds" | "Htds" | "Aal1Ces" | "Ep";

export interface PorsConnection {
  service: PorsService;
  /** The customer's name for it, or empty. */
  label: string;
  /** Calling and called. */
  ends: [PorsEnd, PorsEnd];
  /** From the calling end. It returns here whenever it can. */
  usualPath: Trunk[];
  pathType: "normal" | "manual";
  optimized: boolean;
  forwardBps: number;
  backwardBps: number;
  holdingPriority: number;
  trafficType: "voice" | "data";
  maxDelayMs: number;
  createdAt: number;
}

export interface PorsEnd {
  connection: PorsConnection;
  node: Node;
  /** The end point group of an `Ep`, else 0. */
  group: number;
  number: number;
  /** Where the customer is attached. */
  port?: Port;
  channel?: Channel;
}

/** What a connection holds on one end of a trunk, outbound. */
export interface Reservation {
  connection: PorsConnection;
  bps: number;
}

export type Category = "cbr" | "rtVbr" | "nrtVbr" | "ubr";
export type Signalling = "uni" | "iisp" | "pnni";

/** What connections are admitted to: an interface, or a virtual path that ends on one. */
export interface Bearer {
  port: AtmPort;
  /** The Vpt, if it is one. */
  path?: Connection;
  cellsPerSecond: number;
  /** The percentage given to each pool, from pool 1. */
  shares: number[];
  maxVccs: number;
  connections: Connection[];
  signalling?: Signalling;
}

export interface AtmPort {
  node: Node;
  line: Line;
  bearer: Bearer;
  /** Undefined where it faces a customer. */
  trunk?: Trunk;
  label: string;
  locked: boolean;
}

export interface Contract {
  category: Category;
  /** Cells a second: peak, sustained and booked. */
  pcr: number;
  scr: number;
  ecr: number;
}

export interface Circuit extends Contract {
  tag: string;
  /** Nailed up at every hop, a soft PVC, or a call between two applications or customers. */
  setup: "nailed" | "soft" | "switched";
  /** The connections from end to end. A circuit that is not nailed up takes the first route that works. */
  routes: Connection[][];
  createdAt: number;
  /** Exists only during a call surge on this link. */
  surgeOn?: Link;
  /** A soft PVC whose called address does not exist. */
  misaddressed: boolean;
  /** Frame Relay ports that its traffic depends on. */
  needs: FramePort[];
  /** The share of its cells that arrive outside the contract. */
  violating: number;
  /** Attempts to set up a soft PVC. */
  retries?: Flow;
}

/** A circuit's appearance on one interface. */
export interface Connection {
  bearer: Bearer;
  level: "vcc" | "vpc" | "vpt";
  vpi: number;
  vci: number;
  circuit: Circuit;
  admitted: boolean;
  tx: Flow;
  rx: Flow;
  /** The component that the circuit ends in here, if it does. */
  application?: string;
  /** Of a Vpt: what its Vccs are admitted to. */
  inner?: Bearer;
}

export interface FramePort {
  node: Node;
  line: Line;
  service: "FrUni" | "FrNni" | "FrAtm" | "FrDte";
  /** E.164. */
  address: string;
  /** One a second while LMI works. */
  answering: Flow;
  dlcis: Dlci[];
}

export interface Dlci {
  port: FramePort;
  number: number;
  cirBps: number;
  /** Towards the customer, and from the customer. */
  tx: Flow;
  rx: Flow;
  /** Its part of those flows, without ATM's overhead. */
  share: number;
  /** Whether it asked for the call. */
  master: boolean;
  far?: Dlci;
  /** FRF.8: the Vcc that it is mapped to. */
  connection?: Connection;
  /** FRF.5: the end point whose Vcc it shares. */
  endPoint?: EndPoint;
}

/** An FRF.5 end point. */
export interface EndPoint {
  node: Node;
  group: number;
  number: number;
  master: boolean;
  far: EndPoint;
  circuit: Circuit;
}

export interface World {
  /** When the simulation began. The script is laid out around this time. */
  origin: number;
  timeline: Timeline;
  nodes: Node[];
  links: Link[];
}

/** One node's view of one instant. */
export interface Moment {
  node: Node;
  time: number;
  condition: Condition;
  /** Counters start from here. */
  bootedAt: number;
}
