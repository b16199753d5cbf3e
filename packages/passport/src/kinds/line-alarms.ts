import type { Source } from "../declare/row.ts";
import { cellsOf, combine } from "../declare/sources.ts";

/** In the order in which a port lists them. */
export const LINE_ALARMS = {
  los: "LOS: loss of signal",
  lof: "LOF: loss of frame",
  ais: "AIS: equipment further up the line has a fault",
  rai: "RAI: the far end does not receive this end",
  lop: "LOP: loss of pointer on its path",
  lcd: "LCD: loss of cell delineation",
};
export type LineAlarm = keyof typeof LINE_ALARMS;

/** `LOS, LOF` */
export const alarmTerms = (alarms: readonly string[]): string => alarms.join(", ").toUpperCase();

/** `DSR, RTS`: the leads of a serial port that data transfer requires, and that are off. */
export function missingLeads(serial: Record<"leads" | "requiredLeads", string[] | null> | null): string {
  const { leads, requiredLeads } = serial ?? {};
  return alarmTerms((leads && requiredLeads?.filter((lead) => !leads.includes(lead))) ?? []);
}

/** The names of the alarms of which any attribute, in any channel, is on. */
function raised(attributesByAlarm: Record<string, string[]>): Source<string[]> {
  const alarms = Object.entries(attributesByAlarm).flatMap(([alarm, attributes]) =>
    attributes.map((attribute) => ({ alarm, source: cellsOf(attribute) })),
  );
  return combine(
    alarms.map(({ source }) => source),
    (columns) => [
      ...new Set(alarms.filter((_, at) => columns[at]?.some(({ value }) => value === "on")).map(({ alarm }) => alarm)),
    ],
  );
}

export const lineAlarms = raised({
  los: ["LosAlarm"],
  lof: ["LofAlarm", "PlcpLofAlarm"],
  ais: ["RxAisAlarm", "RxAisPhysicalAlarm", "RxAisPayloadAlarm", "PathRxAisAlarm"],
  rai: ["RxRaiAlarm", "RxRfiAlarm", "PlcpRxRaiAlarm", "PathRxRfiAlarm"],
  lop: ["PathLopAlarm"],
  lcd: ["CellLcdAlarm", "ChanCellLcdAlarm", "PathCellLcdAlarm"],
} satisfies Record<LineAlarm, string[]>);

/** Those that only one type of port has. */
export const otherAlarms = raised({
  "Idle signal received": ["RxIdle"],
  "Multiframe LOF": ["MultifrmLofAlarm"],
  "Multiframe RAI": ["RxMultifrmRaiAlarm"],
  "Path signal label mismatch": ["PathSignalLabelMismatch"],
  "Trail trace mismatch": ["G832TrailTraceMismatch"],
  "Unexpected payload type": ["G832UnexpectedPayloadType"],
  "Unusable Tx clock reference": ["UnusableTxClockRefAlarm"],
});
