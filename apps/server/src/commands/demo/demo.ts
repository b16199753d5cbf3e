import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SwitchInput } from "@trunkwatch/api";
import { createNetwork, type Network, type RunningNetwork, startNetwork } from "@trunkwatch/simulator";
import { type OpenReader, openReader } from "@trunkwatch/snmp";
import { boundTrapPort } from "../../features/alerts/index.ts";
import { addSwitch } from "../../features/switches/index.ts";
import { saveLabels } from "../../network/labels/store.ts";
import type { Services } from "../../network/services.ts";
import { DAY } from "../../platform/runtime/clock.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../platform/settings.ts";
import { createServer, type Server } from "../server/wiring.ts";
import { demoControls } from "./controls.ts";
import { fillHistory } from "./history.ts";
import { Past } from "./past.ts";
import { replayPast } from "./replay.ts";
import { HISTORY_DAYS, SPANS, type Span, WATCHED_DAYS } from "./spans.ts";
import { resolveDemoNames, startDiscoverySubnet } from "./subnet.ts";
import { recordPastUse } from "./use.ts";

/** A short timeout, so that a node that is switched off shows within seconds. */
const POLLING = { pollSeconds: 5, timeoutMs: 1000, retries: 2 };

export interface DemoOptions extends Partial<Pick<Settings, "port" | "logLevel" | "mibsDir">> {
  seed?: number;
  happenings?: boolean;
  spans?: readonly Span[];
}

export interface RunningDemo {
  url: string;
  server: Server;
  /** Resolves when the history has been filled in behind the live polls. */
  historyFilled: Promise<void>;
  close(): Promise<void>;
}

/** Answers the switches' ids by node name. */
async function addSwitches(
  services: Services,
  network: Network,
  running: RunningNetwork,
): Promise<Map<string, string>> {
  const switchIds = new Map<string, string>();
  for (const { name, host, port, community, tags, v1Only, listed } of running.nodes) {
    if (!listed) continue;
    const input: SwitchInput = { ...POLLING, host, port, community, tags: [...tags], version: v1Only ? "1" : "auto" };
    switchIds.set(name, (await addSwitch(services, input)).id);
  }
  for (const { node, component, customer } of [...network.customerCircuits(), ...network.customerConnections()]) {
    const switchId = switchIds.get(node);
    if (switchId) await saveLabels(services.db, [{ switchId, component, label: customer, note: null }]);
  }
  await services.network.load({ inherit: false });
  return switchIds;
}

/** A server on a scratch folder, polling a simulated network over loopback. */
export async function startDemo({ seed, happenings, spans = SPANS, ...given }: DemoOptions): Promise<RunningDemo> {
  const cleanups: (() => Promise<unknown>)[] = [];
  async function close(): Promise<void> {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  }

  try {
    const dataDir = await mkdtemp(join(tmpdir(), "trunkwatch-demo-"));
    cleanups.push(() => rm(dataDir, { recursive: true, force: true }));
    const options = { seed, happenings, origin: Date.now() };
    const [network, past] = [createNetwork(options), new Past(options)];
    const running = await startNetwork(network);
    cleanups.push(running.close);
    cleanups.push(await startDiscoverySubnet(network, running));

    let phase: "replaying" | "filling" | "filled" = "replaying";
    const readPastOrPresent: OpenReader = (target, readerOptions) => {
      const node = phase === "replaying" && running.nodes.find(({ port }) => port === target.port);
      return node ? past.reader(node.name) : openReader(target, readerOptions);
    };
    const server = await createServer(
      { ...DEFAULT_SETTINGS, ...given, dataDir, historyDays: HISTORY_DAYS, trapPort: 0, simulated: true },
      {
        clock: { now: () => (phase === "replaying" ? past.now() : Date.now()) },
        openReader: readPastOrPresent,
        extraFeatures: [demoControls(network, running, () => phase === "filled")],
      },
    );
    cleanups.push(server.close);
    const { services } = server;
    resolveDemoNames(services.agents.hostNames, running);

    past.time -= spans.length > 0 ? WATCHED_DAYS * DAY : DAY;
    const switchIds = await addSwitches(services, network, running);
    await replayPast(services, past, switchIds);
    await recordPastUse(services, past, switchIds);
    phase = "filling";
    const url = await server.listen();
    server.startWork();
    running.sendTrapsTo({ host: services.settings.trapHost, port: boundTrapPort(services) });
    const historyFilled = fillHistory(services, past, switchIds, spans).then(
      () => {
        phase = "filled";
      },
      (error: unknown) => {
        if (!services.stopping.aborted) services.log.error({ err: error }, "The simulated history is incomplete");
      },
    );
    return { url, server, historyFilled, close };
  } catch (error) {
    await close();
    throw error;
  }
}
