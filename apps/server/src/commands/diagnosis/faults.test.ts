import { isCurrent, KINDS, valueAt } from "@trunkwatch/passport/kinds";
import { FAULTS, parseFaults } from "@trunkwatch/simulator/agent";
import { openReader } from "@trunkwatch/snmp";
import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import { shared } from "../../testing/lifetime.ts";
import { fakeClock, startTestServer } from "../../testing/server.ts";
import { simulatedNode } from "./testing/node.ts";

// Every test polls the same node at the same times, so one run without faults says what each reading should be.

const PATIENT = { timeoutMs: 10_000, retries: 1 };
const IMPATIENT = { timeoutMs: 100, retries: 3 };
const LISTED_KINDS = Object.values(KINDS).filter(({ id }) => id !== "switch");

const POLLS_COMPARED = 3;

let serverNow = fakeClock().now;
const sharedServer = shared(() =>
  startTestServer(
    {},
    {
      clock: { now: () => serverNow() },
      openReader: (target, options) => openReader(target, { ...options, maxRows: 3000 }),
    },
  ),
);

/** Makes a new copy of the node the server's only switch, and polls it once. Each further poll is a minute later. */
async function startPolling(settings = {}) {
  const server = sharedServer();
  for (const { id } of server.services.network.all()) await server.call("DELETE", `/switches/${id}`);
  const node = simulatedNode();
  let serverAheadMs = 0;
  serverNow = () => node.clock.now() + serverAheadMs;
  const agent = await node.serve();
  const switchId = await server.addSwitch(agent.port, { ...PATIENT, ...settings });

  async function readings() {
    const found = new Map();
    for (const { path, fields } of LISTED_KINDS) {
      for (const item of (await server.get(`/${path}?limit=1000`)).items) {
        const current = fields.filter(({ key }) => isCurrent(item, key));
        found.set(`${path} ${item.name}`, Object.fromEntries(current.map(({ key }) => [key, valueAt(item, key)])));
      }
    }
    return found;
  }

  function poll() {
    node.clock.advance(MINUTE);
    return server.poll(switchId);
  }

  await poll();
  return {
    poll,
    readings,
    setFaults: (specs: string[]) => agent.setFaults(parseFaults(specs, node.oidOf)),
    stepServerClock(ms: number) {
      serverAheadMs += ms;
    },
  };
}

const healthyReadings = [];

async function startComparing(settings = {}) {
  const healthy = healthyReadings.length === 0 && (await startPolling());
  while (healthy && healthyReadings.length < POLLS_COMPARED) {
    await healthy.poll();
    healthyReadings.push(await healthy.readings());
  }
  const { poll, readings, ...controls } = await startPolling(settings);
  let polls = 0;
  const nextPoll = async () => ({ result: await poll(), expected: healthyReadings[polls++], actual: await readings() });
  return { nextPoll, ...controls };
}

function* numbersIn(value, path: string) {
  if (typeof value === "number") yield [path, value];
  else if (value && typeof value === "object") {
    for (const [key, inner] of Object.entries(value)) yield* numbersIn(inner, `${path} ${key}`);
  }
}

/** Numbers that are shown as current and differ from the healthy run's, by more than a longer interval explains. */
function wrongNumbers({ expected, actual }) {
  return [...actual].flatMap(([name, values]) => {
    const right = new Map(numbersIn(expected.get(name), name));
    return [...numbersIn(values, name)]
      .filter(([path, value]) => !(Math.abs(value - right.get(path)) <= 0.25 * Math.abs(value) + 1))
      .map(([path, value]) => `${path}: ${value}, not ${right.get(path)}`);
  });
}

const HARMLESS: [string, object?][] = [
  ["too-big"],
  ["too-big", { version: "1" }],
  ["drop-oversized", IMPATIENT],
  ["wrong-error-index", { version: "1" }],
  ["no-bulk", IMPATIENT],
  ["bulk-error"],
  ["short-bulk"],
  ["ragged-bulk"],
  ["loss", IMPATIENT],
  ["duplicate"],
  ["late=250", IMPATIENT],
  ["truncated", IMPATIENT],
  ["garbage"],
  ["other-address", { acceptOtherReplyAddress: true }],
  ["slow=20"],
  ["unpadded"],
  ["trailing-nuls"],
];

test.each(HARMLESS)("%s %j changes no reading", async (fault, settings) => {
  const { setFaults, nextPoll } = await startComparing(settings);
  setFaults([fault]);
  const { result, expected, actual } = await nextPoll();
  expect(result.status).toBe("ok");
  expect(actual).toEqual(expected);
  expect([...actual.values()].some(({ txCellsPerSecond }) => txCellsPerSecond > 0)).toBe(true);
});

const HARMFUL: [fault: string, status: string, said?: RegExp, settings?: object][] = [
  ["repeated-oid=trkRowStatus", "partial", /repeats rows.*trkRowStatus/],
  ["cycling-oid=atmIfRowStatus", "partial", /repeats rows.*atmIfRowStatus/],
  ["endless-table=trkRowStatus", "partial", /does not end.*trkRowStatus/],
  ["gen-err=trkOperationalState", "partial", /genErr.*trkOperationalState/],
  ["gen-err=atmIfVccRowStatus", "partial", /genErr.*atmIfVccRowStatus/, { version: "1" }],
  [
    "silent-column=trkMeasuredSpeedToIf",
    "partial",
    /never answers.*trkMeasuredSpeedToIf/,
    { timeoutMs: 100, retries: 0 },
  ],
  ["silence-after=4", "partial", /stopped answering.*Not read in full/, IMPATIENT],
  ["other-address", "unreachable", /another address.*127\.0\.0\.2/, IMPATIENT],
  ["other-node=modNodeName", "unreachable", /EDMONTON now answers as STRANGER/],
  ["unknown-type=trkMeasuredSpeedToIf", "partial", /unknown type.*trkMeasuredSpeedToIf/],
  ["wrong-type=trkMeasuredSpeedToIf", "ok", /trkMeasuredSpeedToIf .*taken as unknown/],
  ["out-of-range=trkUtilization", "ok", /trkUtilization .*taken as unknown/],
  ["absent-oid=trkMeasuredSpeedToIf", "ok", undefined, { version: "1" }],
  ["holes=trkMeasuredSpeedToIf", "ok"],
  ["holes=atmIfVccRowStatus", "ok"],
  ["unknown-enum=trkUsageState", "ok"],
  ["latin1=trkRemoteComponentName", "ok"],
  ["counter64", "ok"],
];

test.each(HARMFUL)("%s is %s, with no spike and no lost component", async (fault, status, said, settings) => {
  const { setFaults, nextPoll } = await startComparing(settings);
  setFaults([fault]);
  const during = await nextPoll();
  expect(during.result.status).toBe(status);
  expect(during.result.problems.map(({ message }) => message).join("\n")).toMatch(said ?? /^$/);
  setFaults([]);
  const after = await nextPoll();
  for (const poll of [during, after]) {
    expect([...poll.actual.keys()].sort()).toEqual([...poll.expected.keys()].sort());
    expect(wrongNumbers(poll)).toEqual([]);
  }
  const recovered = await nextPoll();
  expect(recovered.result).toMatchObject({ status: "ok", problems: [] });
  expect(recovered.actual).toEqual(recovered.expected);
});

test("every fault of the simulator is tried here", () => {
  const tried = [...HARMLESS, ...HARMFUL].map(([fault]) => fault.split("=")[0]);
  expect(new Set(tried)).toEqual(new Set(Object.keys(FAULTS)));
});

test.each([-DAY, -50_000, HOUR, 30 * DAY])("a step of the server's clock by %d ms changes no reading", async (ms) => {
  const stepped = await startComparing();
  stepped.stepServerClock(ms);
  for (let polls = 0; polls < 2; polls++) {
    const { result, expected, actual } = await stepped.nextPoll();
    expect(result.status).toBe("ok");
    expect([...numbersIn(Object.fromEntries(actual), "")]).toEqual([...numbersIn(Object.fromEntries(expected), "")]);
  }
});
