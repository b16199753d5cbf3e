import { SYSLOG_FACILITIES } from "@trunkwatch/api/channels";
import { TRUNKWATCH_ENTERPRISE_NUMBER } from "@trunkwatch/mib";
import { type AlarmEvent, clipped } from "./alarm-event.ts";

/** What RFC 5424, section 6.1, says that every receiver should take. */
const LONGEST_LINE = 2048;
/** In bytes before escaping, which can double them. With the header, all values then fit in a line. */
const LONGEST_VALUE = 120;
/** As RFC 5674 maps ITU severities: alert, critical, error, warning and notice. */
const LEVELS = { critical: 1, major: 2, minor: 3, warning: 4, cleared: 5 } as const;
const INFORMATIONAL = 6;
/** Marks the text as UTF-8. */
const BOM = "\uFEFF";

function structuredData({ alert, severity, time }: AlarmEvent): string {
  const { id, name, switchName, component, farEnd, label } = alert;
  const values = { id, severity, time, name, switch: switchName, component, farEnd, label };
  const escaped = (value: string): string =>
    clipped(value.replace(/\p{Cc}+/gu, " "), LONGEST_VALUE).replace(/["\\\]]/g, "\\$&");
  const parameters = Object.entries(values).flatMap(([key, value]) => (value ? `${key}="${escaped(value)}"` : []));
  return `[alarm@${TRUNKWATCH_ENTERPRISE_NUMBER} ${parameters.join(" ")}]`;
}

export interface SyslogOrigin {
  facility: keyof typeof SYSLOG_FACILITIES;
  hostname: string;
  /** When the message was made. */
  time: string;
}

/** An RFC 5424 message. */
export function syslogLine(event: AlarmEvent, { facility, hostname, time }: SyslogOrigin): string {
  const priority = SYSLOG_FACILITIES[facility] * 8 + (event.action === "test" ? INFORMATIONAL : LEVELS[event.severity]);
  const host = hostname.replace(/[^!-~]/g, "").slice(0, 255) || "-";
  const header = `<${priority}>1 ${time} ${host} trunkwatch - ${event.action.toUpperCase()}`;
  return clipped(`${header} ${structuredData(event)} ${BOM}${event.text} | ${event.alert.url}`, LONGEST_LINE);
}
