import { trunkAlarm } from "../model/alarms.ts";
import { codeViolations, severelyErroredSeconds } from "../model/line-errors.ts";
import { connectionName, globalName, lineName, trunkName } from "../model/names.ts";
import {
  MAX_CHANNELS,
  oneWayDelayMs,
  RESERVABLE_PERCENT,
  reservableOf,
  reservationsOn,
  reservedBps,
} from "../model/pors.ts";
import { costOf, speedOf, trunkUp } from "../model/state.ts";
import type { Moment, Trunk } from "../model/types.ts";
import { FRAME_BYTES, sum } from "../model/units.ts";
import { type Attributes, type Read, serve } from "../view/serving.ts";
import { amountOf, newer, type OsiStatus, osiState, osiStatus, percent, ticking, wrapped } from "./values.ts";

/** How received traffic divides over emission priorities 0 to 2, and each of those over discard priorities 0 to 3. */
const BY_EMISSION = [0.12, 0.3, 0.58];
const BY_DISCARD = [0.1, 0.45, 0.35, 0.1];
const PORS_SHARE = 0.6;
/** The share of code violations that spoil a frame of their own. */
const FRAMES_HIT = 0.2;
const FRAME_BITS = FRAME_BYTES * 8;

const isUp = (trunk: Trunk, at: Moment): boolean => trunkUp(trunk, at.condition);
const trunkStatus = (trunk: Trunk, at: Moment): OsiStatus => ({ up: isUp(trunk, at) });
const whileUp =
  (read: (trunk: Trunk) => number): Read<Trunk> =>
  (trunk, at) =>
    isUp(trunk, at) ? read(trunk) : 0;
const utilization = (sender: Trunk, { time, condition }: Moment, share = 1): number =>
  percent(sender.tx.rate(time) * share, speedOf(sender, condition));

const received = (trunk: Trunk, at: Moment, bitsEach: number, share = 1): number =>
  wrapped((amountOf(trunk.far.tx, at) * share) / bitsEach);
const discarded = (trunk: Trunk, at: Moment, share = 1): number =>
  wrapped((amountOf(trunk.far.overflow, at) * share) / FRAME_BITS);

function byPriority(shareOf: (emission: number, discard: number) => number): Attributes<Trunk> {
  return {
    PktBpValue: (trunk, at, row, column) => received(trunk, at, FRAME_BITS, shareOf(row, column)),
    OctBpValue: (trunk, at, row, column) => received(trunk, at, 8, shareOf(row, column)),
    DiscBpValue: (trunk, at, row, column) => discarded(trunk, at, shareOf(row, column)),
  };
}
const ofService = (share: number): Attributes<Trunk> =>
  byPriority((emission, discard) => share * (BY_EMISSION[emission] ?? 0) * (BY_DISCARD[discard] ?? 0));

/** The first staging after boot, and one for each time that the line came back. */
const stagings = (trunk: Trunk, { bootedAt, time }: Moment): number => 1 + trunk.tx.resumptions(bootedAt, time);

const trunk: Attributes<Trunk> = {
  ...osiStatus((trunk, at) => ({ ...trunkStatus(trunk, at), alarm: trunkAlarm(trunk, at)?.severity })),
  ...byPriority((emission) => BY_EMISSION[emission] ?? 0),
  IfIndex: ({ line }) => 100 + line.number,
  SnmpOperStatus: (trunk, at) => (isUp(trunk, at) ? "up" : "down"),
  ExpectedRemoteNodeName: ({ expectedNode }) => expectedNode,
  RemoteValidationAction: "continue",
  MaximumExpectedRoundTripDelay: ({ link }) => (link.satellite ? 800 : 200),
  RemoteComponentName: (trunk, at) => (isUp(trunk, at) ? globalName(trunk.far.node, trunkName(trunk.far)) : ""),
  MeasuredSpeedToIf: (trunk, at) => speedOf(trunk, at.condition),
  OverrideTransmitSpeed: ({ speedBps, far }) => (speedBps < far.speedBps ? speedBps : 0),
  MeasuredRoundTripDelay: whileUp(({ link }) => link.delayMs),
  MeasuredRoundTripDelayUsec: newer(whileUp(({ link }) => link.delayMs)),
  MaxTxUnit: 4096,
  Utilization: (trunk, at) => utilization(trunk.port ? trunk : trunk.far, at),
  PktFromIf: (trunk, at) => received(trunk, at, FRAME_BITS),
  DiscardUnforward: (trunk, at) => discarded(trunk, at),
  TrunkPktFromIf: ticking(1),
  TrunkPktToIf: ticking(1),
  StagingAttempts: stagings,
  AreYouThereModeEntries: (trunk, at) => stagings(trunk, at) - Number(isUp(trunk, at)),
};

const framer: Attributes<Trunk> = {
  ...osiState(trunkStatus),
  InterfaceName: ({ line }) => lineName(line),
  FrmToIf: ({ far }, at) => received(far, at, FRAME_BITS),
  FrmFromIf: (trunk, at) => received(trunk, at, FRAME_BITS),
  FrmFromIf64: (trunk, at) => received(trunk, at, FRAME_BITS),
  OctetFromIf: (trunk, at) => received(trunk, at, 8),
  OctetFromIf64: (trunk, at) => received(trunk, at, 8),
  CrcErrors: ({ service, errorsPerSecond, line }, at) =>
    wrapped(amountOf(service, at) * errorsPerSecond + sum(line.ports, (port) => codeViolations(port, at)) * FRAMES_HIT),
  Aborts: ({ line }, at) => wrapped(sum(line.ports, (port) => severelyErroredSeconds(port, at))),
  HighPrioLinkUtilToIf: (trunk, at) => utilization(trunk, at, 0.12),
  NormPrioLinkUtilToIf: (trunk, at) => utilization(trunk, at) - utilization(trunk, at, 0.12),
  HighPrioLinkUtilFromIf: ({ far }, at) => utilization(far, at, 0.12),
  NormPrioLinkUtilFromIf: ({ far }, at) => utilization(far, at) - utilization(far, at, 0.12),
};

const atmAccess: Attributes<Trunk> = {
  ...osiStatus(trunkStatus),
  AtmConnection: ({ connection }) => (connection ? `${connectionName(connection)} Nep` : null),
  BwElastic: ({ line }) => (line.medium === "ima" ? "yes" : "no"),
  LastCalculatedTxVccUtilization: (trunk, at) => utilization(trunk, at),
  LastCalculatedVccUtilization: ({ far }, at) => utilization(far, at),
};

const trunkType = ({ link }: Trunk): string => (link.satellite ? "satellite" : "terrestrial");
/** One path is set up or cleared for each 400 Mbit carried, most of them at the lower priorities. */
const pathEvents: Read<Trunk> = ({ tx }, at, priority) => wrapped((amountOf(tx, at) * (priority + 1)) / 15 / 4e8);

const pathAdministrator: Attributes<Trunk> = {
  State: (trunk, at) => (isUp(trunk, at) ? "up" : "down"),
  MaxLc: MAX_CHANNELS,
  NegotiatedMaxLc: MAX_CHANNELS,
  UsedLc: (trunk, at) => reservationsOn(trunk, at).length,
  MaxReservedBwOut: RESERVABLE_PERCENT,
  MaxReservableBwOut: (trunk, at) => reservableOf(trunk, at.condition),
  UnreservedBwOut: (trunk, at) => reservableOf(trunk, at.condition) - reservedBps(trunk, at),
  RbwValue: reservedBps,
  TrunkCost: ({ link }, at) => costOf(link, at.condition),
  NegotiatedTrunkCost: ({ link }, at) => costOf(link, at.condition),
  NegotiatedTrunkDelay: ({ link }) => oneWayDelayMs(link),
  TrunkSecurity: ({ link }) => link.security,
  NegotiatedTrunkSecurity: ({ link }) => link.security,
  SupportedTrafficTypes: ({ link }) => link.trafficTypes,
  NegotiatedSupportedTrafficTypes: ({ link }) => link.trafficTypes,
  TrunkType: trunkType,
  NegotiatedTrunkType: trunkType,
  NegotiatedAtmMode: ({ port }) => (port ? "multiplexing" : "notApplicable"),
  PacntValue: pathEvents,
  PccntValue: pathEvents,
  PfcntValue: ({ overflow }, at, priority) => (priority < 3 ? 0 : wrapped(amountOf(overflow, at) / 4e5)),
  PbcntValue: ({ overflow }, at, priority) => (priority < 4 ? 0 : wrapped(amountOf(overflow, at) / 8e5)),
};

const isAtm = ({ port }: Trunk): boolean => port !== undefined;
const isFrame = ({ port }: Trunk): boolean => port === undefined;

export const trunks = serve<Trunk>({
  classes: ["Trk"],
  subjects: (node) => node.trunks,
  name: trunkName,
  parts: {
    "": { attributes: trunk },
    UnAcked: { only: isFrame, attributes: osiStatus(trunkStatus) },
    "UnAcked Framer": { only: isFrame, attributes: framer },
    Atm: { only: isAtm, attributes: atmAccess },
    Pa: { attributes: pathAdministrator },
    "Pa Atm": { only: isAtm, attributes: { Mode: "multiplexing" } },
    PorsStats: {
      attributes: {
        ...ofService(PORS_SHARE),
        PorsNormPktFromIf: (trunk, at) => received(trunk, at, FRAME_BITS, PORS_SHARE),
        PorsNormOctetFromIf: (trunk, at) => received(trunk, at, 8, PORS_SHARE),
        PorsNormDiscUnforwardFromIf: (trunk, at) => discarded(trunk, at, PORS_SHARE),
      },
    },
    DprsStats: { attributes: ofService(1 - PORS_SHARE) },
  },
});
