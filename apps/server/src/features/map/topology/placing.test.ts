import { expect, test } from "vitest";
import { startTestServer } from "../../../testing/server.ts";
import { Placing } from "./placing.ts";
import { loadPlaces } from "./store.ts";

function ring(size: number) {
  const nodes = Array.from({ length: size }, (_, n) => ({ id: `N${n}` }));
  return { nodes, links: nodes.map(({ id }, n) => ({ ends: [{ nodeId: id }, { nodeId: `N${(n + 1) % size}` }] })) };
}

test("a large import is laid out only as it doubles and once at its end, and no request waits for that", async () => {
  const { services } = await startTestServer();
  const switches = Array.from({ length: 150 }, () => ({ reachability: "pending" }));
  const laidOutAt = [];
  let polled = 5;
  const bus = { publish: () => laidOutAt.push(polled) };
  const placing = new Placing({ ...services, bus, network: { all: () => switches } });

  for (; polled < 40; polled++) {
    expect((await placing.placesOf(ring(polled))).size).toBe(polled);
    await placing.settled();
  }
  expect((await loadPlaces(services.db)).size).toBe(0);

  polled = 150;
  for (const one of switches) one.reachability = "reachable";
  const provisional = await placing.placesOf(ring(polled));
  await placing.settled();
  const stored = await loadPlaces(services.db);
  expect(stored).not.toEqual(provisional);
  expect(await placing.placesOf(ring(polled))).toEqual(stored);
  await placing.settled();
  expect(laidOutAt).toEqual([5, 10, 20, 150]);
});
