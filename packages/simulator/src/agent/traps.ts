import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { isIPv6 } from "node:net";
import { SNMP_TRAP_OID, STANDARD_TRAPS, SYSTEM } from "@trunkwatch/mib";
import type { Varbind } from "@trunkwatch/snmp";
import { type Constructed, constructed, encodeValue, TAG, toBuffer } from "./ber.ts";
import { type Envelope, integer, message, PDU, varbind } from "./message.ts";

export interface Trap extends Envelope {
  enterprise: string;
  /** 0 is coldStart; the default, 6, is enterpriseSpecific. */
  generic?: number;
  specific: number;
  uptimeTicks: number;
  /** v1 only. Default 127.0.0.1. */
  agentAddress?: string;
  varbinds: readonly Varbind[];
}

const ENTERPRISE_SPECIFIC = 6;

function list(varbinds: readonly Varbind[]): Constructed {
  const parts = varbinds.map(({ oid, value }) => varbind(oid, encodeValue(value)));
  return constructed(TAG.sequence, parts);
}

export function encodeTrap(trap: Trap): Buffer {
  const { enterprise, generic = ENTERPRISE_SPECIFIC, specific } = trap;
  const uptime = { type: "timeTicks", value: trap.uptimeTicks } as const;
  if (trap.version === "1") {
    const origin = [
      encodeValue({ type: "oid", value: enterprise }),
      encodeValue({ type: "ipAddress", value: trap.agentAddress ?? "127.0.0.1" }),
    ];
    const fields = [...origin, integer(generic), integer(specific), encodeValue(uptime), list(trap.varbinds)];
    return toBuffer(message(trap, PDU.trapV1, fields));
  }
  // RFC 3584, section 3.1, names the v2c form of a v1 trap.
  const trapOid = generic === ENTERPRISE_SPECIFIC ? `${enterprise}.0.${specific}` : `${STANDARD_TRAPS}.${generic + 1}`;
  const varbinds = list([
    { oid: SYSTEM.sysUpTime, value: uptime },
    { oid: SNMP_TRAP_OID, value: { type: "oid", value: trapOid } },
    ...trap.varbinds,
  ]);
  return toBuffer(message(trap, PDU.trapV2, [integer(randomInt(2 ** 31)), integer(0), integer(0), varbinds]));
}

/** Sends one trap, from the local address `from` if that is given. */
export async function sendTrap(to: { host: string; port: number; from?: string }, trap: Trap): Promise<void> {
  const datagram = encodeTrap(trap);
  const socket = createSocket(isIPv6(to.host) ? "udp6" : "udp4");
  try {
    await new Promise<void>((resolve, reject) => {
      socket.once("error", reject).bind(0, to.from);
      socket.send(datagram, to.port, to.host, (error) => (error ? reject(error) : resolve()));
    });
  } finally {
    socket.close();
  }
}
