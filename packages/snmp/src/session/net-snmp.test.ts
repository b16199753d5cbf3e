import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { COMMUNITY, column, readerFor, serve, table } from "../testing/agent.ts";

const OID = `${column(1)}.3`;

/** Relays to a healthy agent, and lets the test change each reply. */
async function tampered(change: (reply: Buffer) => void) {
  const agent = await serve(table(3));
  const relay = createSocket("udp4");
  let managerPort = 0;
  relay.on("message", (datagram, { port }) => {
    if (port === agent.port) change(datagram);
    else managerPort = port;
    relay.send(datagram, port === agent.port ? managerPort : agent.port, "127.0.0.1");
  });
  await once(relay.bind(0, "127.0.0.1"), "listening");
  onTestFinished(() => void relay.close());
  return readerFor(relay.address().port);
}

test("a reply under another community is refused, and neither is shown", async () => {
  const reader = await tampered((reply) => reply.write("X", reply.indexOf(COMMUNITY) + COMMUNITY.length - 1));
  const read = await reader.get([OID]);
  expect(read).toMatchObject({ status: "failed", problems: [{ code: "badReply" }] });
  expect(JSON.stringify(read.problems)).not.toContain(COMMUNITY.slice(0, -1));
});

test("a value under another OID than the one asked is not taken", async () => {
  // The reply ends with the OID's last arc and a three-byte integer.
  const reader = await tampered((reply) => reply.writeUInt8(6, reply.length - 4));
  expect(await reader.get([OID])).toMatchObject({
    values: new Map(),
    problems: [{ code: "badReply", columns: [OID] }],
  });
});

test.each([
  ["a GET", (reader) => reader.get([OID])],
  ["a read of columns", (reader) => reader.readColumns([column(1), column(2)])],
])("a pause of our own during %s does not pass for a timeout", async (_, read) => {
  const agent = await serve(table(3));
  const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  const gate = (request) => new Promise((resolve) => setImmediate(() => resolve([request(), pause()][0])));
  const reader = readerFor(agent.port, { timeoutMs: 5, retries: 0 }, { gate });
  for (let round = 0; round < 3; round++) expect((await read(reader)).status).toBe("complete");
  expect(reader.stats().timeouts).toBe(0);
});
