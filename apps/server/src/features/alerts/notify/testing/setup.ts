import { BUSY_RULE, startAlertingServer } from "../../testing/alerting-server.ts";

export const RULE = { ...BUSY_RULE, note: "Move some paths.", runbookUrl: "https://wiki.example/busy" };

export const startBusyServer = (options = {}) =>
  startAlertingServer({ rules: [RULE], settings: { publicUrl: "https://noc.example/" }, ...options });

export const statuses = (hook) => hook.bodies.map(({ status }) => status);

export const label = (alerting, text) =>
  alerting.server.call("PUT", "/labels", { switchId: alerting.alpha.id, component: "Trk/10", label: text });

export const addChannel = ({ server }, destination, routing = {}) =>
  server.call("POST", "/channels", { name: "Channel", groupSeconds: 0, destination, ...routing });

export async function acknowledgeAll(alerting) {
  const ids = (await alerting.alerts("state=firing")).map(({ id }) => id);
  await alerting.server.call("POST", "/alerts/acknowledge", { ids });
}

export const mailbox = (port, more = {}) => ({
  type: "email",
  host: "127.0.0.1",
  port,
  security: "none",
  user: "noc",
  password: "hunter22",
  from: "trunkwatch@noc.example",
  to: ["duty@noc.example"],
  ...more,
});
