// Pages import this module, so nothing under it may import the MIB catalog.
import type { ReadingFor } from "../declare/kind.ts";
import { atmInterface } from "./atm-interface.ts";
import { cacPool } from "./cac-pool.ts";
import { card } from "./card.ts";
import { circuit } from "./circuit.ts";
import { frameRelayInterface } from "./frame-relay-interface.ts";
import { frf5EndPoint } from "./frf5-end-point.ts";
import { frf5Group } from "./frf5-group.ts";
import { imaGroup } from "./ima-group.ts";
import { mcsManager } from "./mcs-manager.ts";
import { pnniNode } from "./pnni-node.ts";
import { porsConnection } from "./pors-connection.ts";
import { porsManualPath } from "./pors-manual-path.ts";
import { porsProfile } from "./pors-profile.ts";
import { port } from "./port.ts";
import { protectionGroup } from "./protection-group.ts";
import { route } from "./route.ts";
import { shelf } from "./shelf.ts";
import { signalling } from "./signalling.ts";
import { switchStatus } from "./switch.ts";
import { trunk } from "./trunk.ts";
import type { MetricInfo } from "./types.ts";

export { BITS_PER_CELL } from "../declare/counters.ts";
export { alarmTerms, LINE_ALARMS, type LineAlarm } from "./line-alarms.ts";
export { compareNames, isWithin, lineage } from "./names.ts";
export { type OrderedPath, orderPath, type PathHop, pathText, type TrunksOf } from "./pors-path.ts";
export { teardownText } from "./pors-reasons.ts";
export { switchReading } from "./switch.ts";
export * from "./types.ts";
export { isUnused } from "./users.ts";
export { isCurrent, valueAt } from "./values.ts";
export * from "./vocabulary.ts";

export const KINDS = {
  switch: switchStatus,
  trunk,
  atmInterface,
  cacPool,
  route,
  circuit,
  signalling,
  pnniNode,
  frameRelayInterface,
  card,
  mcsManager,
  frf5Group,
  frf5EndPoint,
  porsProfile,
  porsManualPath,
  port,
  imaGroup,
  protectionGroup,
  shelf,
  porsConnection,
};

export type KindId = keyof typeof KINDS;
export type ReadingOf<K extends KindId> = ReadingFor<(typeof KINDS)[K]>;
export type Reading = ReadingOf<KindId>;
export type Readings = { [K in KindId]?: ReadingOf<K>[] };

export const KIND_IDS = Object.keys(KINDS) as KindId[];

export const METRICS: (MetricInfo & { kind: KindId })[] = KIND_IDS.flatMap((kind) =>
  KINDS[kind].fields.filter(({ metric }) => metric).map((field) => ({ ...field, id: `${kind}.${field.key}`, kind })),
);
