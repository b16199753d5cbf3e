import { expect, it } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { addWebhook, dispatch } from "../testing/alerting-server.ts";
import { impactLines } from "./impact.ts";

it("a message says which named services are down and which have rerouted, and a reminder who has the incident", async () => {
  const { clock, network, server, ids, pollAll } = await startWatchedNetwork({
    nodes: ["OTTAWA", "TORONTO", "MONTREAL"],
  });
  for (const { node, component, customer } of network.customerConnections())
    if (ids[node]) await server.call("PUT", "/labels", { switchId: ids[node], component, label: customer });
  await pollAll();
  const routing = { reminderMinutes: 1, severities: ["critical", "major"] };
  const [json, slack] = [await addWebhook(server, routing), await addWebhook(server, routing, { format: "slack" })];
  network.fail("OTTAWA-MONTREAL");
  clock.advance(60_000);
  await pollAll();
  await dispatch(server);

  const { id, impact } = json.bodies[0].alerts[0];
  expect(impact.services[0]).toEqual({ label: "Borealis Grid teleprotection", outcome: "down" });
  expect(impact.services).toContainEqual({ label: "Kestrel Bank voice", outcome: "rerouted" });
  expect(slack.bodies[0].text).toMatch(/^Affects \d+ services: \d+ down \(Borealis Grid teleprotection/m);

  await server.call("POST", "/alerts/ticket", { ids: [id], ticket: "INC-4711" });
  await server.call("POST", "/alerts/assign", { ids: [id], assignee: "dana" });
  clock.advance(60_000);
  await dispatch(server);
  expect(slack.bodies.at(-1).text).toMatch(/^\[REMINDER.*\nTicket INC-4711\n.*\nAssigned to dana$/s);
});

it("lists the named services that the summary has no room for", () => {
  const services = ["A", "B"].map((label) => ({ label, outcome: "down" }));
  expect(impactLines({ summary: "9 services: 9 down (A, ...)", services, unlisted: 3 })).toEqual([
    "Affects 9 services: 9 down (A, ...)",
    "Named services: A (down); B (down); and 3 more",
  ]);
});
