import { expect, it } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { addWebhook, dispatch } from "../testing/alerting-server.ts";

it("a message says who is affected, named services first, and who has the incident", async () => {
  const { clock, network, server, ids, pollAll } = await startWatchedNetwork({ nodes: ["OTTAWA", "TORONTO", "MONTREAL"] });
  await pollAll();
  const trunk = (await server.get(`/trunks?switchId=${ids.OTTAWA}`)).items.find(({ remoteNode }) => remoteNode === "TORONTO");
  const riding = (await server.get(`/impact?switchId=${ids.OTTAWA}&name=${trunk.name}`)).items.filter(({ serviceId }) => serviceId);
  const named = riding.slice(-4);
  for (const [at, { switchId, name }] of named.entries())
    await server.call("PUT", "/labels", { switchId, component: name, label: `Customer ${at}` });
  const routing = { reminderMinutes: 1, scope: { components: [{ switchId: ids.OTTAWA, name: trunk.name }] } };
  const [json, slack] = [await addWebhook(server, routing), await addWebhook(server, routing, { format: "slack" })];
  network.fail(`OTTAWA ${trunk.name}`);
  clock.advance(60_000);
  await pollAll();
  await dispatch(server);
console.log(riding.length, slack.bodies.map(b=>b.text).join("\n======\n"), JSON.stringify(json.bodies[0]?.alerts[0]))
});
