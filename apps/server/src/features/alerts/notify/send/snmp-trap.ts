import { TRUNKWATCH_MIB } from "@trunkwatch/mib";
import snmp from "net-snmp";
import { SECOND } from "../../../../platform/runtime/clock.ts";
import type { TrapManager } from "../destination.ts";
import type { Message } from "../message.ts";
import { type AlarmEvent, alarmEventsOf, clipped } from "./alarm-event.ts";
import { sendPaced, udpAddressOf } from "./datagrams.ts";
import { type Attempt, networkFailure, type Outcome } from "./failure.ts";

/** These numbers and sizes are those of docs/TRUNKWATCH-MIB.txt. */
const NOTIFICATIONS = { set: 1, clear: 2, test: 3 } as const;
const SEVERITIES = { cleared: 1, critical: 3, major: 4, minor: 5, warning: 6 } as const;
const NAME_BYTES = 64;
const TEXT_BYTES = 255;

const INFORM_TIMEOUT_MS = 2 * SECOND;
const INFORM_RETRIES = 2;
const NOT_ACKNOWLEDGED = "The inform was not acknowledged. Check the address, port and community";

/** Together they stay within one Ethernet frame. */
function varbindsOf({ alert, severity, time, text }: AlarmEvent): snmp.Varbind[] {
  const octets = (value: string | null, bytes: number): Omit<snmp.Varbind, "oid"> => ({
    type: snmp.ObjectType.OctetString,
    value: Buffer.from(clipped(value ?? "", bytes)),
  });
  const values = [
    octets(alert.id, NAME_BYTES),
    { type: snmp.ObjectType.Integer, value: SEVERITIES[severity] },
    ...[alert.name, alert.switchName, alert.component, alert.label, time].map((name) => octets(name, NAME_BYTES)),
    ...[text, alert.impact?.summary ?? null, alert.url].map((line) => octets(line, TEXT_BYTES)),
  ];
  return values.map((value, at) => ({ oid: `${TRUNKWATCH_MIB}.1.${at + 1}.0`, ...value }));
}

async function transmit(manager: TrapManager, events: readonly AlarmEvent[], signal: AbortSignal): Promise<void> {
  const { address, type } = await udpAddressOf(manager.host);
  const session = snmp.createSession(address, manager.community, {
    version: snmp.Version2c,
    transport: type,
    trapPort: manager.port,
    timeout: INFORM_TIMEOUT_MS,
    retries: INFORM_RETRIES,
  });
  // A reply that cannot be decoded counts as none.
  session.on("error", () => undefined);
  const notify = (event: AlarmEvent): Promise<void> =>
    new Promise((resolve, reject) => {
      const oid = `${TRUNKWATCH_MIB}.0.${NOTIFICATIONS[event.action]}`;
      const done = (error: Error | null): void => (error ? reject(error) : resolve());
      if (manager.inform) session.inform(oid, varbindsOf(event), {}, done);
      else session.trap(oid, varbindsOf(event), {}, done);
    });
  try {
    await sendPaced(events, signal, notify);
  } finally {
    session.close();
  }
}

export function sendTraps(manager: TrapManager, message: Message, { signal }: Attempt): Promise<Outcome> {
  return transmit(manager, alarmEventsOf(message), signal).then(
    () => undefined,
    (error: unknown) =>
      error instanceof Error && error.name === "RequestTimedOutError"
        ? { error: NOT_ACKNOWLEDGED, kind: "outage" }
        : networkFailure(error),
  );
}
