import { setMaxListeners } from "node:events";
import { isIP } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { DiscoveryInput } from "@trunkwatch/api/discovery";
import { SYSTEM } from "@trunkwatch/mib";
import { type Identification, identify } from "@trunkwatch/passport";
import type { AgentReader, SnmpVersion } from "@trunkwatch/snmp";
import { Mutex } from "async-mutex";
import type { Services } from "../../network/services.ts";
import { connectionOf } from "../../network/switches/store.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import type { Answer, ScanResult } from "./store.ts";

/** Each holds a socket while it waits. */
const MAX_OPEN_PROBES = 256;

interface Probed {
  found: Identification;
  description: string | null;
  version: SnmpVersion | null;
}

/** Makes a function that resolves at most `perSecond` times a second, or at once after `signal` has aborted. */
function rateLimiter(perSecond: number, signal: AbortSignal): () => Promise<void> {
  let nextTurn = 0;
  return async () => {
    const now = performance.now();
    const turn = Math.max(now, nextTurn);
    nextTurn = turn + SECOND / perSecond;
    await sleep(turn - now, undefined, { signal }).catch(() => undefined);
  };
}

async function descriptionOf(reader: AgentReader, found: Identification): Promise<string | null> {
  if (found.status === "passport") return found.identity.description;
  if (found.status === "unreachable") return null;
  const sysDescr = (await reader.get([SYSTEM.sysDescr])).values.get(SYSTEM.sysDescr);
  return sysDescr?.type === "octets" ? Buffer.from(sysDescr.value).toString("latin1", 0, 255).trim() : null;
}

async function probe(reader: AgentReader, signal: AbortSignal): Promise<Probed> {
  signal.addEventListener("abort", reader.close);
  if (signal.aborted) reader.close();
  try {
    const found = await identify(reader);
    return { found, description: await descriptionOf(reader, found), version: reader.profile().version ?? null };
  } finally {
    signal.removeEventListener("abort", reader.close);
  }
}

/**
 * Asks each host who it is, until all are done or `signal` aborts. `onScanned` gets no result for a silent address.
 * A host is asked with one community at a time, and with no further one once it has said what it is.
 */
export async function scan(
  { agents, network, clock }: Services,
  hosts: readonly string[],
  { communities, port, timeoutMs, retries, probesPerSecond }: DiscoveryInput,
  signal: AbortSignal,
  onScanned: (position: number, result: ScanResult | undefined) => void,
): Promise<void> {
  setMaxListeners(0, signal);
  const awaitTurn = rateLimiter(probesPerSecond, signal);
  // Lookups block threads of Node's small pool, which polls need too.
  const lookups = new Mutex();
  const polledAt = new Map(
    network
      .all()
      .filter(({ record }) => record.settings.port === port)
      .map(({ id, record, snapshot }) => [snapshot.status?.address?.address ?? record.settings.host, id]),
  );

  async function ask(host: string, address: string): Promise<ScanResult | undefined> {
    let narrow: Answer | undefined;
    let reason: string | undefined;
    for (const [communityIndex, community] of communities.entries()) {
      await awaitTurn();
      if (signal.aborted) break;
      const connection = connectionOf({ host: address, port, community, timeoutMs, retries });
      const { found, ...said } = await agents.tryOut(connection, polledAt.get(address), (reader) =>
        probe(reader, signal),
      );
      if (found.status === "unreachable") {
        reason ??= found.problems.find(({ code }) => code !== "timeout")?.message;
        continue;
      }
      const answer: Answer = {
        host,
        address,
        communityIndex,
        ...said,
        status: found.status,
        identity: null,
        uptime: null,
      };
      if (found.status === "passport") {
        return { ...answer, identity: found.identity, uptime: { at: clock.now(), uptimeTicks: found.uptimeTicks } };
      }
      if (found.status === "notPassport") return answer;
      narrow ??= answer;
    }
    if (host !== address) reason ??= `No SNMP answer from ${address}.`;
    return narrow ?? (reason ? { host, status: "failed", reason } : undefined);
  }

  async function scanHost(host: string): Promise<ScanResult | undefined> {
    if (isIP(host)) return ask(host, host);
    const resolved = await lookups.runExclusive(() =>
      signal.aborted ? undefined : agents.hostNames.resolve(host, undefined),
    );
    if (resolved?.address) return ask(host, resolved.address);
    return { host, status: "failed", reason: `DNS lookup failed (${resolved?.failure}).` };
  }

  const queue = hosts.entries();
  async function work(): Promise<void> {
    for (const [position, host] of queue) {
      const result = await scanHost(host);
      if (signal.aborted) return;
      onScanned(position, result);
    }
  }
  await Promise.all(Array.from({ length: Math.min(MAX_OPEN_PROBES, hosts.length) }, work));
}
