import { inactiveReason, isCarried } from "../model/dlci-state.ts";
import { connectionName, dlciName } from "../model/names.ts";
import { framePortUp } from "../model/state.ts";
import type { Direction } from "../model/traffic.ts";
import type { Dlci, Moment } from "../model/types.ts";
import { FRAME_BYTES } from "../model/units.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { MAX_BURST_CELLS } from "./connections.ts";
import { amountOf, osiStatus, switchTime, wrapped } from "./values.ts";

export const bytesOf = (dlci: Dlci, direction: Direction, at: Moment): number =>
  (amountOf(dlci[direction], at) * dlci.share) / 8;

export const equivalentBps = ({ cirBps }: Dlci): number => Math.round(cirBps * 1.1);

/** The share of what the attached device sends that is beyond the CIR. */
const excessOf = ({ rx, share, cirBps }: Dlci): number => Math.max(0, 1 - cirBps / (rx.signal.mean * share));
const excessOfFar = ({ far }: Dlci): number => (far ? excessOf(far) : 0);

function counted(direction: Direction, bytesEach: number, share: (dlci: Dlci) => number = () => 1): Read<Dlci> {
  return (dlci, at) => wrapped((bytesOf(dlci, direction, at) * share(dlci)) / bytesEach);
}

const contract: Attributes<Dlci> = {
  MaximumFrameSize: 2100,
  RateEnforcement: "on",
  CommittedInformationRate: ({ cirBps }) => cirBps,
  CommittedBurstSize: ({ cirBps }) => cirBps,
  ExcessBurstSize: ({ cirBps }) => cirBps,
  MeasurementInterval: 1000,
};

const attributes: Attributes<Dlci> = {
  ...osiStatus((dlci, at) => ({ up: framePortUp(dlci.port, at.condition) && isCarried(dlci, at) })),
  ...contract,
  ABitStatusToIf: (dlci, at) => (inactiveReason(dlci, at) ? "inactive" : "active"),
  ABitReasonToIf: (dlci, at) => inactiveReason(dlci, at) ?? "notApplicable",
  ABitStatusFromIf: ({ port }, at) => (framePortUp(port, at.condition) ? "active" : "inactive"),
  ABitReasonFromIf: ({ port }, at) => (framePortUp(port, at.condition) ? "notApplicable" : "localLmiError"),
  Troubled: (dlci, at) => (inactiveReason(dlci, at) ? "yes" : "no"),
  DlciType: ({ endPoint }) => (endPoint ? "networkInterworking" : "serviceInterworking"),
  StartTime: (_, { bootedAt }) => switchTime(bootedAt),
  BytesToIf: counted("tx", 1),
  BytesFromIf: counted("rx", 1),
  FrmToIf: counted("tx", FRAME_BYTES),
  FrmFromIf: counted("rx", FRAME_BYTES),
  TotalEgressBytes: (dlci, at) => Math.floor(bytesOf(dlci, "tx", at)),
  TotalIngressBytes: (dlci, at) => Math.floor(bytesOf(dlci, "rx", at)),
  ExcessFrmFromIf: counted("rx", FRAME_BYTES, excessOf),
  ExcessBytesFromIf: counted("rx", 1, excessOf),
  DeFrmToIf: counted("tx", FRAME_BYTES, excessOfFar),
  FecnFrmToIf: counted("tx", FRAME_BYTES, (dlci) => excessOfFar(dlci) / 10),
  BecnFrmToIf: counted("rx", FRAME_BYTES, (dlci) => excessOf(dlci) / 20),
};

const vcc: Read<Dlci> = ({ connection }) => connection && `${connectionName(connection)} Nep`;
const isService = ({ connection }: Dlci): boolean => connection !== undefined;
const isNetwork = ({ endPoint }: Dlci): boolean => endPoint !== undefined;

const serviceInterworking: Attributes<Dlci> = {
  AtmServiceCategory: "nrtVbr",
  TrafficParmConvPolicy: "n6",
  AvgFrameSize: FRAME_BYTES,
  PeakCellRate01: ({ connection }) => connection?.circuit.pcr,
  SustainedCellRate01: ({ connection }) => connection?.circuit.scr,
  MaximumBurstSize01: MAX_BURST_CELLS,
  EquivalentBitRate: equivalentBps,
  RemoteAddress: () => undefined,
  RemoteConnectionIdentifier: () => undefined,
};

export const dlcis = serve<Dlci>({
  classes: ["FrUni Dlci", "FrNni Dlci", "FrAtm Dlci"],
  subjects: (node) => node.framePorts.flatMap((port) => port.dlcis),
  name: dlciName,
  parts: {
    "": { attributes },
    Sp: { attributes: contract },
    Dc: {
      attributes: {
        RemoteNpi: "e164",
        RemoteDna: ({ far }) => far?.port.address,
        RemoteDlci: ({ far }) => far?.number,
        Type: ({ master }) => (master ? "permanentMaster" : "permanentSlave"),
      },
    },
    Vc: { attributes: { Type: "pvc", State: (dlci, at) => (isCarried(dlci, at) ? "dataTransferP4" : "readyP1") } },
    Siwf: { only: isService, attributes: serviceInterworking },
    "Siwf NPvc": { only: isService, attributes: { AtmConnection: vcc, ConnectionToAtm: vcc } },
    Niwf: {
      only: isNetwork,
      attributes: {
        AtmServiceCategory: "nrtVbr",
        TrafficParmConvPolicy: "n6",
        AvgFrameSize: FRAME_BYTES,
        EquivalentBitRate: equivalentBps,
        TransferPriority: ({ endPoint }) => endPoint?.number,
        AtmDlci: (dlci) => String((dlci.master ? dlci : dlci.far)?.number),
      },
    },
    "Niwf Spvc": {
      only: isNetwork,
      attributes: { RemoteAddress: ({ far }) => `e.${far?.port.address}`, RemoteDlci: ({ far }) => far?.number },
    },
  },
});
