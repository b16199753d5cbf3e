import { createSocket } from "node:dgram";
import { promisify } from "node:util";
import fc from "fast-check";
import snmp from "net-snmp";
import { expect, onTestFinished, test } from "vitest";
import { type AgentOptions, encodeTrap, parseFaults, sendTrap, sortedView, startAgent } from "./index.ts";
import { decodeRequest } from "./message.ts";
import { ROOT, SAMPLES } from "./testing/samples.ts";

const at = (number: number) => `${ROOT}.${number}.0`;
const LONG = at(11);
const { ObjectType } = snmp;

/** The client is net-snmp, which shares no code with the agent. */
async function connect(version: 0 | 1, options: Partial<AgentOptions> = {}, timeout = 10_000) {
  const agent = await startAgent({ view: sortedView(SAMPLES), ...options });
  const session = snmp.createSession("127.0.0.1", "public", { port: agent.port, version, timeout, retries: 0 });
  onTestFinished(() => {
    session.close();
    return agent.close();
  });
  return { agent, ask: (method: string, ...args: unknown[]) => promisify(session[method]).call(session, ...args) };
}

test("v1 fails a whole request for one absent OID, and points at it", async () => {
  const { ask } = await connect(0);
  await expect(ask("get", [at(1), at(99), at(2)])).rejects.toThrow(`NoSuchName: ${at(99)}`);
  await expect(ask("getNext", [at(1), at(12)])).rejects.toThrow(`NoSuchName: ${at(12)}`);
});

test("v1 has no Counter64", async () => {
  const { ask } = await connect(0);
  await expect(ask("get", [at(4)])).rejects.toThrow("NoSuchName");
  expect(await ask("getNext", [at(3)])).toMatchObject([{ oid: at(5) }]);
});

test("v2c answers with exceptions", async () => {
  const { ask } = await connect(1);
  expect(await ask("get", [at(1), `${ROOT}.1.5`, at(99)])).toMatchObject([
    { value: -129 },
    { type: ObjectType.NoSuchInstance },
    { type: ObjectType.NoSuchObject },
  ]);
  expect(await ask("getNext", [at(12)])).toMatchObject([{ oid: at(12), type: ObjectType.EndOfMibView }]);
});

test("a reply over 1400 bytes is tooBig, but GETBULK is cut to fit", async () => {
  const { ask, agent } = await connect(1);
  expect(await ask("get", Array(6).fill(LONG))).toHaveLength(6);
  await expect(ask("get", Array(7).fill(LONG))).rejects.toThrow("TooBig");
  agent.resetCounters();
  expect(await ask("getBulk", Array(7).fill(at(10)), 0, 5)).toHaveLength(6);
  expect(agent.counters.replyBytes).toBeLessThanOrEqual(1400);
});

test("GETBULK takes non-repeaters once and interleaves the rest", async () => {
  const { ask } = await connect(1);
  expect(await ask("getBulk", [at(1), at(4), at(11)], 1, 2)).toMatchObject([
    { oid: at(2) },
    [{ oid: at(5) }, { oid: at(6) }],
    [{ oid: at(12) }, { type: ObjectType.EndOfMibView }],
  ]);
});

test.each([
  [0, "NoSuchName"],
  [1, "NoAccess"],
] as const)("SET is refused and counted (version %d)", async (version, error) => {
  const { ask, agent } = await connect(version);
  await expect(ask("set", [{ oid: at(1), type: ObjectType.Integer, value: 1 }])).rejects.toThrow(error);
  expect(agent.counters.sets).toBe(1);
});

test.each([{ community: "other" }, { versions: ["1"] }] as const)("%j gives a v2c client no reply", async (options) => {
  const { ask, agent } = await connect(1, options, 100);
  await expect(ask("get", [at(1)])).rejects.toThrow("timed out");
  await expect.poll(() => agent.counters).toMatchObject({ requests: 1, replyBytes: 0 });
});

test("overlapping requests are counted", async () => {
  const { ask, agent } = await connect(1, { delayMs: 500 });
  await Promise.all([ask("get", [at(1)]), ask("get", [at(2)])]);
  expect(agent.counters.mostInFlight).toBe(2);
});

test.each([
  ["wrong-type", 2, Buffer.from("n/a")],
  ["wrong-type", 8, 7],
  ["out-of-range", 1, 2 ** 31 - 1],
  ["unknown-enum", 1, 99],
  ["unpadded", 2, 2 ** 32 - 56],
  ["latin1", 8, Buffer.from('a "quoted" \\ back|slashÉ', "latin1")],
  ["trailing-nuls", 8, Buffer.from('a "quoted" \\ back|slash\0\0')],
  ["trailing-nuls", 11, SAMPLES[10].value.value],
])("the fault %s changes sample %d as named", async (fault, sample, value) => {
  const { ask } = await connect(1, { faults: parseFaults([`${fault}=${ROOT}`]) });
  expect((await ask("get", [at(sample)]))[0].value).toEqual(value);
});

test("wrong-error-index blames a healthy varbind", async () => {
  const { ask } = await connect(0, { faults: { "wrong-error-index": true } });
  await expect(ask("get", [at(99), at(1)])).rejects.toThrow(`NoSuchName: ${at(1)}`);
});

test.each([
  ["nonsense", 'Unknown fault "nonsense"'],
  ["gen-err", "needs a column"],
  ["gen-err=trk", "takes an OID"],
  ["loss=10", "from 0 to 1"],
  ["duplicate=2", "takes no argument"],
])("the fault %s is refused", (spec, message) => {
  expect(() => parseFaults([spec])).toThrow(message);
});

test("a port in use is an error", async () => {
  const { agent } = await connect(1);
  await expect(startAgent({ view: sortedView([]), port: agent.port })).rejects.toThrow("EADDRINUSE");
});

const TRAP = { community: "traps", enterprise: ROOT, specific: 2, uptimeTicks: 5, varbinds: SAMPLES.slice(0, 1) };

test("a damaged datagram never throws, and a truncated one is no request", () => {
  const whole = encodeTrap({ ...TRAP, version: "2c" });
  expect(decodeRequest(whole)?.oids).toHaveLength(3);
  fc.assert(
    fc.property(fc.nat(whole.length - 1), fc.nat(255), (position, byte) => {
      expect(() => decodeRequest(Buffer.from(whole).fill(byte, position, position + 1))).not.toThrow();
      expect(decodeRequest(whole.subarray(0, position))).toBeUndefined();
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["1", { enterprise: ROOT, generic: 6, specific: 2, upTime: 5, varbinds: [{ oid: at(1), value: -129 }] }],
  ["2c", { varbinds: [{ value: 5 }, { value: `${ROOT}.0.2` }, { oid: at(1), value: -129 }] }],
] as const)("net-snmp receives a v%s trap", async (version, pdu) => {
  const socket = createSocket("udp4");
  const listening = new Promise((resolve) => socket.once("listening", resolve));
  const bind = socket.bind.bind(socket);
  const dgramModule = { createSocket: () => Object.assign(socket, { bind: () => bind(0, "127.0.0.1") }) };
  const received = new Promise((resolve) => {
    const receiver = snmp.createReceiver({ disableAuthorization: true, dgramModule }, (_, trap) => resolve(trap));
    onTestFinished(() => receiver.close());
  });
  await listening;
  await sendTrap({ host: "127.0.0.1", port: socket.address().port }, { ...TRAP, version });
  expect(await received).toMatchObject({ pdu });
});
