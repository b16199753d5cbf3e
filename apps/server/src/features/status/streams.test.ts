import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ADMIN_TOKEN } from "../../testing/server.ts";

test("the stream opens with the status, names what a poll changed, and ends with the server", async () => {
  const { server, ids } = await startWatchedNetwork({ nodes: ["REGINA"] });
  const reply = await fetch(`${await server.listen()}/api/v1/stream`, {
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
  });
  let text = "";
  const ended = (async () => {
    for await (const chunk of reply.body.pipeThrough(new TextDecoderStream())) text += chunk;
  })().catch(() => undefined);
  await expect.poll(() => text, { timeout: 30_000 }).toMatch(/^retry: \d+\n\nevent: status\ndata: \{"version"/);

  // The first poll's news may be gathered with that of adding the switch, which names none.
  await expect
    .poll(() => server.poll(ids.REGINA).then(() => text), { timeout: 30_000, interval: 300 })
    .toMatch(new RegExp(`event: change\ndata: .*"readings".*${ids.REGINA}`));
  await server.close();
  await ended;
});
