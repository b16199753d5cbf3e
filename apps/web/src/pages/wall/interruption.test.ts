import { expect, test } from "vitest";
import { interrupting, sight } from "./interruption.ts";

const alert = (id, second, more = {}) => ({
  id,
  firedAt: new Date(second * 1000).toISOString(),
  incidentSeverity: "critical",
  ...more,
});

/** Each step is a second, the alerts firing then, and the ids that must interrupt. */
function play(...steps) {
  let sightings = null;
  for (const [second, alerts, ids] of steps) {
    sightings = sight(sightings, alerts, second * 1000);
    expect(interrupting(sightings, alerts, second * 1000).map(({ id }) => id)).toEqual(ids);
    expect(sightings.size).toBeLessThanOrEqual(alerts.length);
  }
}

test("opening the wall is no news of an old alert, but is of one that has just fired", () => {
  play([1000, [alert("old", 100), alert("new", 990)], ["new"]]);
});

test("a new alert interrupts for a minute, and again if it fires again", () => {
  const [a, b] = [alert("a", 10), alert("b", 40)];
  play([0, [], []], [10, [a], ["a"]], [40, [a, b], ["b", "a"]], [70, [a, b], ["b"]], [200, [alert("a", 199)], ["a"]]);
});

test("one that fired during an outage, or that became critical later, is new when the wall learns of it", () => {
  play([100, [alert("a", 1, { incidentSeverity: "major" })], []], [900, [alert("a", 1), alert("b", 300)], ["a", "b"]]);
});

test("acknowledging ends it, and a muted alert never starts it", () => {
  play([0, [alert("a", 0)], ["a"]], [5, [alert("a", 0, { acknowledged: true }), alert("b", 5, { muted: true })], []]);
});
