import fc from "fast-check";
import { expect, test } from "vitest";
import { advanceUse, judgeUse, NO_USE } from "./use.ts";

const [HOUR, DAY] = [3_600_000, 86_400_000];
const RULE = { idleCellsPerSecond: 2, idleDlciBps: 0, idleDays: 7 };

function watch(type = "vcc") {
  const circuit = { name: "AtmIf/1 Vcc/0.32", type, stale: false };
  let [record, at] = [NO_USE, 1000 * DAY];
  const read = (circuits) => {
    at += HOUR;
    record = advanceUse(record, circuits, at, HOUR);
  };
  read([{ ...circuit, txBps: null, rxBps: null }]);
  return {
    now: () => at,
    stored: () => record.circuits.get(circuit.name),
    judge: (rule = {}) => judgeUse(record, circuit, { ...RULE, ...rule }),
    carry(hours, cells, more = {}) {
      for (let hour = 0; hour < hours; hour++) read([{ ...circuit, txBps: 0, rxBps: cells * 424, ...more }]);
    },
    vanish(hours) {
      for (let hour = 0; hour < hours; hour++) read([]);
    },
    pause(ms) {
      at += ms;
    },
  };
}

test("keeps idle for 40 days apart from watched for an hour, and from never measured", () => {
  const circuit = watch();
  expect(circuit.judge()).toMatchObject({ verdict: "unmeasured", idleSeconds: null });
  circuit.carry(1, 0.2);
  expect(circuit.judge()).toMatchObject({ verdict: "undecided", idleSeconds: 3600, lastTrafficAt: null });
  circuit.carry(1, 5000);
  const busyAt = circuit.now();
  expect(circuit.judge()).toMatchObject({ verdict: "inUse", idleSeconds: 0 });
  circuit.carry(40 * 24, 1);
  expect(circuit.judge()).toMatchObject({
    verdict: "idle",
    idleSeconds: 40 * 86_400,
    lastTrafficAt: busyAt,
    idlePeakBps: 424,
  });
  expect(circuit.judge({ idleCellsPerSecond: 0.5 }).verdict).toBe("inUse");
  expect(circuit.judge({ idleDays: 41 }).verdict).toBe("inUse");
});

test.each([
  ["a gap in polling", (circuit) => circuit.pause(40 * DAY)],
  ["stale reads", (circuit) => circuit.carry(40 * 24, 0, { stale: true })],
  ["a count in one direction only", (circuit) => circuit.carry(40 * 24, 0, { txBps: null })],
])("%s is no evidence of idleness", (_, interrupt) => {
  const circuit = watch();
  circuit.carry(1, 5000);
  interrupt(circuit);
  circuit.carry(1, 0);
  expect(circuit.judge()).toMatchObject({ verdict: "undecided", idleSeconds: 3600 });
});

test("a clock that steps back takes nothing away", () => {
  const circuit = watch();
  circuit.carry(5, 0);
  circuit.pause(-DAY);
  circuit.carry(2, 0);
  expect(circuit.judge().idleSeconds).toBe(6 * 3600);
});

test("a few frames keep a DLCI in use, whatever is allowed for OAM cells", () => {
  const circuit = watch("dlci");
  circuit.carry(10 * 24, 0.1);
  expect(circuit.judge().verdict).toBe("inUse");
  expect(circuit.judge({ idleDlciBps: 50 }).verdict).toBe("idle");
});

test("a circuit survives a short absence, but a new one of its name starts afresh", () => {
  const circuit = watch();
  circuit.carry(10, 0);
  circuit.vanish(11);
  circuit.carry(1, 0);
  expect(circuit.judge().watchedSeconds).toBe(11 * 3600);
  circuit.vanish(12);
  circuit.carry(1, 0);
  expect(circuit.judge().watchedSeconds).toBe(0);
});

test("the record stays small under traffic that only falls", () => {
  const circuit = watch();
  for (let cells = 50_000; cells > 0.01; cells *= 0.995) circuit.carry(1, cells);
  expect(circuit.stored().length).toBeLessThan(400);
});

test("answers for any idle rate as the whole history would", () => {
  const rate = fc.oneof(
    fc.constant(0),
    fc.integer({ min: 1, max: 3000 }).map((n) => n / 1000),
    fc.integer({ min: 1, max: 150 }),
  );
  const idleRate = fc
    .tuple(fc.integer({ min: 0, max: 100 }), fc.constantFrom(1, 10, 100))
    .map(([n, scale]) => n / scale);
  fc.assert(
    fc.property(fc.array(rate, { minLength: 1, maxLength: 40 }), idleRate, (rates, idleCellsPerSecond) => {
      const circuit = watch();
      for (const cells of rates) circuit.carry(1, cells);
      const quietHours = rates.length - 1 - rates.findLastIndex((cells) => cells > idleCellsPerSecond);
      expect(circuit.judge({ idleCellsPerSecond })).toMatchObject({
        idleSeconds: quietHours * 3600,
        lastTrafficAt: quietHours === rates.length ? null : circuit.now() - quietHours * HOUR,
      });
    }),
    { seed: 6, numRuns: 400 },
  );
});
