import { alarmTerms } from "../kinds/line-alarms.ts";
import type { Placed } from "../trace/types.ts";
import type { Line } from "./lines.ts";

type Port = Placed<"port">;

const utc = (time: string): string => `${time.slice(0, 10)} ${time.slice(11, 19)} UTC`;

/** The port's own, or else that of its only channel. */
function circuitField({ reading }: Port, field: "vendor" | "comment"): string[] {
  const text = reading[field] || (reading.channels?.length === 1 ? reading.channels[0]?.[field] : null);
  return text ? [text] : [];
}

function errorLines({ reading }: Port): string[] {
  const counts = Object.entries({
    ES: reading.erroredSeconds,
    SES: reading.severelyErroredSeconds,
    UAS: reading.unavailableSeconds,
    LCV: reading.codeViolations,
  }).flatMap(([name, count]) => (count === null ? [] : `${count} ${name}`));
  if (counts.length === 0) return ["  Errors: not counted by this port"];
  const hours = reading.runningSeconds === null ? null : reading.runningSeconds / 3600;
  const length = hours === null ? "" : hours < 48 ? `, ${hours.toFixed(1)} h` : `, ${Math.floor(hours / 24)} days`;
  return [`  Errors: ${counts.join(", ")}`, `  Counted: since the port was activated${length}`];
}

function endText(side: string, port: Port, stale: boolean): string[] {
  const { name, alarms, otherAlarms, health, readAt, erroredSecondsPercent: errored } = port.reading;
  const raised = [alarmTerms(alarms ?? []), ...(otherAlarms ?? [])].filter(Boolean).join(", ");
  return [
    `${side} end: ${port.on.nodeName} ${name}`,
    `  State: ${health === "troubled" ? "in service, with a fault" : health}, ${stale ? "not answering; last read" : "read"} ${utc(readAt)}`,
    `  Alarms: ${raised || "none"}`,
    ...errorLines(port),
    ...(errored && !stale ? [`  Errored seconds now: ${errored.toFixed(1)}%`] : []),
  ];
}

/** What a carrier asks for when a fault is reported, as plain text. It names no customer. */
export function ticketText({ near, far, farNode, diagnosis }: Line, isStale: (port: Port) => boolean): string {
  const ports = far ? [near, far] : [near];
  const ofCircuit = (field: "vendor" | "comment"): string =>
    [...new Set(ports.flatMap((port) => circuitField(port, field)))].join(" / ") || "not recorded on the port";
  const [first] = ports
    .map(({ reading }) => reading)
    .filter(({ health }) => health !== "up")
    .sort((a, b) => a.since.localeCompare(b.since));
  const evidence = diagnosis.directions.flatMap((direction) => direction.evidence).join(", ");
  return [
    `Circuit ID: ${ofCircuit("comment")}`,
    `Carrier: ${ofCircuit("vendor")}`,
    ...(near.reading.type ? [`Line type: ${near.reading.type.toUpperCase()}`] : []),
    `Fault: ${diagnosis.verdict}${evidence && ` (${evidence})`}`,
    ...(first ? [`Since: ${utc(first.since)}${first.sinceKnown ? "" : " or earlier"}`] : []),
    "",
    ...endText("A", near, isStale(near)),
    "",
    ...(far ? endText("Z", far, isStale(far)) : [`Z end: ${farNode}, not monitored`]),
  ].join("\n");
}
