import { createSocket, type RemoteInfo, type Socket } from "node:dgram";
import { once } from "node:events";
import { isIPv6 } from "node:net";
import { planDelivery, seededChance } from "./delivery.ts";
import { type Faults, faultAmount } from "./faults.ts";
import { type CommunityVersion, decodeRequest, PDU } from "./message.ts";
import { createResponder } from "./responder.ts";
import type { MibView } from "./view.ts";

export interface AgentOptions {
  view: MibView;
  /** Default 127.0.0.1. */
  host?: string;
  /** Default 0: any free port. */
  port?: number;
  /** Default `public`. */
  community?: string;
  /** Default both. */
  versions?: readonly CommunityVersion[];
  faults?: Faults;
  /** Added to every reply, as a round trip. */
  delayMs?: number;
  /** Default 1400. */
  messageBytes?: number;
  /** Seeds the faults that happen by chance. */
  seed?: number;
  /** Keeps every OID asked for in `counters.oids`. Off by default, since the list grows without end. */
  recordOids?: boolean;
}

export interface AgentCounters {
  /** Every datagram received, answered or not. */
  requests: number;
  sets: number;
  replyBytes: number;
  /** The most requests that awaited their reply at once. Overlap only shows with a `delayMs`. */
  mostInFlight: number;
  oids: string[];
}

export interface Agent {
  readonly host: string;
  readonly port: number;
  readonly counters: AgentCounters;
  resetCounters(): void;
  /** Replaces all faults. */
  setFaults(faults: Faults): void;
  setSilent(silent: boolean): void;
  setView(view: MibView): void;
  close(): Promise<void>;
}

const OTHER_ADDRESS = "127.0.0.2";

function zeroCounters(): AgentCounters {
  return { requests: 0, sets: 0, replyBytes: 0, mostInFlight: 0, oids: [] };
}

/** Starts an SNMP v1 and v2c agent on UDP. Rejects if the address cannot be bound. */
export async function startAgent(options: AgentOptions): Promise<Agent> {
  const { host = "127.0.0.1", community = "public", versions = ["1", "2c"], messageBytes = 1400 } = options;
  const random = seededChance(options.seed ?? 1);
  const counters = zeroCounters();
  const waiting = new Set<NodeJS.Timeout>();
  let { view, faults = {} } = options;
  let respond = createResponder(view, faults, messageBytes, random);
  let repliesLeft = faultAmount(faults, "silence-after") ?? Infinity;
  let isSilent = false;
  let otherSocket: Socket | undefined;
  let closing: Promise<unknown> | undefined;

  const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
  try {
    await once(socket.bind(options.port ?? 0, host), "listening");
  } catch (error) {
    socket.close();
    throw error;
  }

  // A reply that cannot be sent is a lost datagram, which every manager must cope with.
  const ignore = (): void => {};

  function send(datagrams: readonly Buffer[], to: RemoteInfo): void {
    if (faults["other-address"]) otherSocket ??= createSocket("udp4").on("error", ignore).bind(0, OTHER_ADDRESS);
    const from = (faults["other-address"] && otherSocket) || socket;
    for (const datagram of datagrams) {
      counters.replyBytes += datagram.length;
      from.send(datagram, to.port, to.address, ignore);
    }
  }

  socket.on("error", ignore).on("message", (datagram, sender) => {
    counters.requests++;
    const request = decodeRequest(datagram);
    if (!request || sender.port === 0) return;
    if (request.type === PDU.set) counters.sets++;
    if (options.recordOids) counters.oids.push(...request.oids);
    if (isSilent || request.community !== community || !versions.includes(request.version)) return;
    const reply = repliesLeft-- > 0 ? respond(request) : undefined;
    if (!reply) return;

    counters.mostInFlight = Math.max(counters.mostInFlight, waiting.size + 1);
    const delivery = planDelivery(datagram, reply, faults, random);
    const delayMs = delivery.delayMs + (options.delayMs ?? 0);
    if (delayMs === 0) return send(delivery.datagrams, sender);
    const timer = setTimeout(() => {
      waiting.delete(timer);
      send(delivery.datagrams, sender);
    }, delayMs);
    waiting.add(timer);
  });

  return {
    host,
    port: socket.address().port,
    counters,
    resetCounters: () => void Object.assign(counters, zeroCounters()),
    setFaults(changed) {
      faults = changed;
      repliesLeft = faultAmount(faults, "silence-after") ?? Infinity;
      respond = createResponder(view, faults, messageBytes, random);
    },
    setSilent(silent) {
      isSilent = silent;
    },
    setView(changed) {
      view = changed;
      respond = createResponder(view, faults, messageBytes, random);
    },
    async close() {
      for (const timer of waiting) clearTimeout(timer);
      closing ??= Promise.all([socket, otherSocket].map((open) => open && once(open.close(), "close")));
      await closing;
    },
  };
}
