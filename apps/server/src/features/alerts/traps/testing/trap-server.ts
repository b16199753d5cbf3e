import { createSocket } from "node:dgram";
import { encodeTrap, sendTrap } from "@trunkwatch/simulator/agent";
import { expect, onTestFinished, vi } from "vitest";
import { startAlertingServer } from "../../testing/alerting-server.ts";
import { alarmTrap } from "../../testing/nodes.ts";
import { boundTrapPort } from "../index.ts";

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
export const CLEAR = { activeListStatus: "clear" };
export const NOT_POLLED = { componentName: "EM/ALPHA FS" };

export async function startTrapServer(options = { rules: [] }) {
  const alerting = await startAlertingServer(options);
  await alerting.tick();
  const port = boundTrapPort(alerting.server.services);
  const socket = createSocket("udp4");
  onTestFinished(() => socket.close());
  const fire = (datagram) => new Promise((done) => socket.send(datagram, port, "127.0.0.1", done));
  async function counts() {
    const { accepted, dropped } = await alerting.server.get("/traps");
    return { accepted, ...Object.fromEntries(dropped.map(({ reason, count }) => [reason, count])) };
  }
  const total = async () => Object.values(await counts()).reduce((sum, count) => sum + count);
  /** Answers what became of the datagram that `send` sends. */
  async function outcomeOf(send) {
    const before = await counts();
    await send();
    return until(async () => {
      const risen = Object.entries(await counts()).filter(([outcome, count]) => count > (before[outcome] ?? 0));
      expect(risen).toHaveLength(1);
      return risen[0][0];
    });
  }
  const deliver = (datagram) => outcomeOf(() => fire(datagram));
  return Object.assign(alerting, {
    port,
    fire,
    deliver,
    outcomeOf,
    counts,
    total,
    trap: (values, envelope) => deliver(encodeTrap(alarmTrap(values, envelope))),
    /** From another loopback address. */
    trapFrom: (from, trap) =>
      outcomeOf(() => sendTrap({ host: from === "::1" ? from : "127.0.0.1", port, from }, trap)),
    polls: async () => (await alerting.server.get(`/switches/${alerting.alpha.id}/polls`)).total,
  });
}
