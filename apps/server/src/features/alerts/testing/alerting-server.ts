import { cpSync } from "node:fs";
import { fakeClock, ON_POSTGRES, scratchFolder, startTestServer } from "../../../testing/server.ts";
import { startNode, UP } from "./nodes.ts";
import { startWebhook } from "./receivers.ts";

/** A dead switch is given up quickly, and a busy machine still gets its retries. */
export const QUICK = { version: "2c", timeoutMs: 250, retries: 3 };

export const BUSY_RULE = {
  name: "Busy",
  metric: "trunk.utilizationPercent",
  comparison: ">",
  threshold: 80,
  clearThreshold: 72,
  severity: "major",
};

export async function deleteAllRules(server) {
  for (const { id } of (await server.get("/alert-rules")).items) await server.call("DELETE", `/alert-rules/${id}`);
}

/** Makes one pass over the incidents, and sends what is due. */
export async function dispatch(server) {
  await server.runJob("incidents");
  const deliveries = server.features.flatMap(({ jobs }) => jobs ?? []).find(({ name }) => name === "deliveries");
  await deliveries.run();
  await deliveries.idle();
}

/** Each open incident's name, switch and number of symptoms. */
export const headsOf = async (alerting) =>
  (await alerting.alerts("state=firing&grouped=true")).map((a) => `${a.name} ${a.switchName} +${a.symptomCount}`);

export async function addWebhook(server, routing = {}, destination = {}) {
  const hook = await startWebhook();
  const channel = await server.call("POST", "/channels", {
    name: "Hook",
    groupSeconds: 0,
    destination: { type: "webhook", url: hook.url, ...destination },
    ...routing,
  });
  return Object.assign(hook, { id: channel.id, titles: () => hook.bodies.map(({ title }) => title) });
}

/** A server on a fake clock with hand-made switches. The first, ALPHA, has one trunk. */
export async function startAlertingServer({ names = ["ALPHA"], rules = undefined, settings = {} } = {}) {
  const clock = fakeClock();
  const nodes = await Promise.all(names.map((name) => startNode(name)));
  nodes[0].set("Trk/10", { ...UP, Utilization: 10 });
  const alerting = {
    clock,
    nodes,
    alpha: nodes[0],
    server: await startTestServer(settings, { clock }),
    addRule: (rule) => alerting.server.call("POST", "/alert-rules", rule),
    alerts: async (query = "") => (await alerting.server.get(`/alerts?${query}`)).items,
    /** Lets time pass, polls the switches and sends what is due. */
    async tick(seconds = 60, polled = nodes) {
      clock.advance(seconds * 1000);
      for (const { id } of polled) await alerting.server.poll(id);
      await dispatch(alerting.server);
    },
    /** Sets each of a trunk's states or utilizations for a minute. */
    async play(...steps) {
      for (const step of steps) {
        alerting.alpha.set("Trk/10", typeof step === "object" ? step : { Utilization: step });
        await alerting.tick();
      }
    },
    /** Starts a new server on the files as they lie at this moment, which is what `kill -9` leaves. */
    async crash() {
      const dataDir = ON_POSTGRES ? alerting.server.settings.dataDir : scratchFolder();
      if (!ON_POSTGRES) cpSync(alerting.server.settings.dataDir, dataDir, { recursive: true });
      await alerting.server.close();
      alerting.server = await startTestServer({ ...settings, dataDir }, { clock });
    },
  };
  if (rules) await deleteAllRules(alerting.server);
  for (const node of nodes) node.id = await alerting.server.addSwitch(node.agent.port, QUICK);
  const added = [];
  for (const rule of rules ?? []) added.push(await alerting.addRule(rule));
  return Object.assign(alerting, { rules: added });
}
