import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { isIPv6 } from "node:net";
import { CommandError, codeOf, messageOf } from "../../../platform/runtime/errors.ts";

/** Holds a burst while the event loop is busy. The system may grant less. */
const BUFFER_BYTES = 16 * 2 ** 20;

const ADVICE: Partial<Record<string, string>> = {
  EADDRINUSE: "it is in use. Choose another with --trap-port.",
  EACCES: "ports below 1024 need privileges. Choose another with --trap-port.",
};

/** The IPv6 address that means the same. A switch that is polled over IPv6 sends its traps that way too. */
const IPV6_TWINS: Partial<Record<string, string>> = { "0.0.0.0": "::", "127.0.0.1": "::1" };

async function bind(host: string, port: number, ipv6Only = false): Promise<Socket> {
  const socket = createSocket({ type: isIPv6(host) ? "udp6" : "udp4", ipv6Only });
  try {
    await once(socket.bind(port, host), "listening");
  } catch (error) {
    socket.close();
    throw new CommandError(
      `Cannot receive traps on ${host} UDP port ${port}: ${ADVICE[codeOf(error) ?? ""] ?? messageOf(error)}`,
    );
  }
  for (let bytes = BUFFER_BYTES; bytes > socket.getRecvBufferSize(); bytes /= 2) {
    try {
      socket.setRecvBufferSize(bytes);
      break;
    } catch {
      // Linux trims a size that is too large; other systems refuse it.
    }
  }
  return socket;
}

/** The socket that was asked for, then its IPv6 twin on the same port where this host can have one. */
export async function bindTrapSockets(host: string, port: number): Promise<[Socket, ...Socket[]]> {
  const socket = await bind(host, port);
  const twinHost = IPV6_TWINS[socket.address().address];
  const twin = twinHost && (await bind(twinHost, socket.address().port, true).catch(() => undefined));
  return twin ? [socket, twin] : [socket];
}

/** How many datagrams the system has thrown away because the socket's buffer was full. Only Linux tells. */
export async function overflowsOf(socket: Socket): Promise<number | undefined> {
  const { family, port } = socket.address();
  const table = await readFile(family === "IPv6" ? "/proc/net/udp6" : "/proc/net/udp", "utf8").catch(() => "");
  const suffix = `:${port.toString(16).toUpperCase().padStart(4, "0")}`;
  const [row, ambiguous] = table
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, local]) => local?.endsWith(suffix));
  return row && !ambiguous ? Number(row.at(-1)) : undefined;
}
