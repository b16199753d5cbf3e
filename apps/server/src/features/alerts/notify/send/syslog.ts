import { createSocket } from "node:dgram";
import { once } from "node:events";
import { connect, isIP, type Socket } from "node:net";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { connect as connectTls } from "node:tls";
import { SECOND } from "../../../../platform/runtime/clock.ts";
import type { Syslog } from "../destination.ts";
import type { Message } from "../message.ts";
import { alarmEventsOf } from "./alarm-event.ts";
import { sendPaced, udpAddressOf } from "./datagrams.ts";
import { type Attempt, networkFailure, type Outcome, TIMEOUT_MS, withDeadline } from "./failure.ts";
import { syslogLine } from "./syslog-format.ts";

/** For an ICMP "port unreachable", the only word of failure that UDP gives. */
const ICMP_WAIT_MS = 100;
/** Syslog has no acknowledgement. A receiver that closes in turn has read it all, but not all of them close. */
const CLOSE_WAIT_MS = 2 * SECOND;

async function overUdp({ host, port }: Syslog, lines: readonly string[], signal: AbortSignal): Promise<void> {
  const { address, type } = await udpAddressOf(host);
  const socket = createSocket(type);
  let refusal: unknown;
  socket.on("error", (error) => {
    refusal = error;
  });
  const sendLine = (line: string): Promise<void> =>
    new Promise((resolve, reject) => socket.send(line, (error) => (error ? reject(error) : resolve())));
  try {
    socket.connect(port, address);
    await once(socket, "connect", { signal });
    await sendPaced(lines, signal, sendLine);
    await sleep(ICMP_WAIT_MS);
    if (refusal) throw refusal;
  } finally {
    socket.close();
  }
}

function openStream({ host, port, protocol, caCertificate, clientCertificate, clientKey }: Syslog): Socket {
  if (protocol !== "tls") return connect({ host, port });
  return connectTls({
    host,
    port,
    servername: isIP(host) ? undefined : host,
    ca: caCertificate ?? undefined,
    cert: clientCertificate ?? undefined,
    key: clientKey ?? undefined,
  });
}

/** Framed by octet counting, as RFC 5425 requires over TLS and RFC 6587 describes over TCP. */
async function overStream(syslog: Syslog, lines: readonly string[], signal: AbortSignal): Promise<void> {
  const socket = openStream(syslog).on("error", () => undefined);
  try {
    await once(socket, syslog.protocol === "tls" ? "secureConnect" : "connect", { signal });
    socket.resume().end(lines.map((line) => `${Buffer.byteLength(line)} ${line}`).join(""));
    await once(socket, "finish", { signal });
    socket.setTimeout(CLOSE_WAIT_MS, () => socket.destroy());
    await once(socket, "close", { signal });
  } finally {
    socket.destroy();
  }
}

export function sendSyslog(syslog: Syslog, message: Message, { signal }: Attempt): Promise<Outcome> {
  const origin = { facility: syslog.facility, hostname: hostname(), time: message.createdAt };
  const lines = alarmEventsOf(message).map((event) => syslogLine(event, origin));
  const transmit = syslog.protocol === "udp" ? overUdp : overStream;
  return withDeadline(signal, TIMEOUT_MS, (deadline) => transmit(syslog, lines, deadline)).then(
    () => undefined,
    networkFailure,
  );
}
