import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { verdictOf } from "./condition.ts";
import { advance, isLive, type Track } from "./machine.ts";

const MINUTE = 60_000;
const VERDICTS = { "!": "breach", "~": "between", ".": "clear", "?": "missing" };

/** One character a minute in, one out: Firing, flapping (X), pending, or nothing open. */
function run(timeline: string, forMinutes = 0) {
  const timing = { forMs: forMinutes * MINUTE, flapMs: 4 * MINUTE };
  let track: Track | undefined;
  let [states, alerts] = ["", 0];
  for (const [minute, sign] of [...timeline].entries()) {
    const now = minute * MINUTE;
    const step = advance(track && isLive(track, now) ? track : undefined, VERDICTS[sign], now, timing);
    track = step.track;
    if (step.reason === "fired" && track.firings === 1) alerts++;
    states += track?.state === "firing" ? (track.flapping ? "X" : "F") : track?.state === "pending" ? "p" : "_";
  }
  return { states, alerts };
}

describe("an alert's life", () => {
  it.each([
    ["holds between the levels", "~!~!~.", 0, "_FFFF_", 1],
    ["waits out its duration", "!!!!.", 2, "ppFF_", 1],
    ["starts its duration again after a dip", "!!~!!!", 2, "pp_ppF", 1],
    ["is not resolved by missing data", "!????????.", 0, "FFFFFFFFF_", 1],
    ["is not fired by missing data", "!???!", 2, "ppppF", 1],
    ["reopens when it comes back soon", "!..!.", 0, "F__F_", 1],
    ["is a new alert when it comes back late", "!.....!", 0, "F_____F", 2],
    ["stays open while it flaps, until it has settled", "!.!.!.!.!.....!", 0, "F_F_XXXXXXXXX_F", 2],
    ["falls back to resolved if a return comes to nothing", "!!.!.!!", 1, "pF_p_pF", 1],
  ])("%s", (_, timeline, forMinutes, states, alerts) => {
    expect(run(timeline, forMinutes)).toEqual({ states, alerts });
  });

  it("does not wait out a backward step of the clock", () => {
    const timing = { forMs: MINUTE, flapMs: 0 };
    const begun = advance(undefined, "breach", 100 * MINUTE, timing).track;
    const stepped = advance(begun, "breach", 10 * MINUTE, timing).track;
    expect(advance(stepped, "breach", 11 * MINUTE, timing).reason).toBe("fired");
  });

  it("fires only on a lasting breach, resolves only on a clear, and never misses a lasting breach", () => {
    const timelines = fc.string({ unit: fc.constantFrom("!", "!", "~", ".", "?"), maxLength: 60, size: "max" });
    fc.assert(
      fc.property(timelines, fc.nat(3), (timeline, forMinutes) => {
        const open = [...run(timeline, forMinutes).states].map((state) => state === "F" || state === "X");
        for (const [at, sign] of [...timeline].entries()) {
          const breach = /![!?]*$/.exec(timeline.slice(0, at + 1))?.[0] ?? "";
          const lasting = sign === "!" && breach.length > forMinutes;
          if (lasting) expect(open[at]).toBe(true);
          else if (!open[at - 1]) expect(open[at]).toBe(false);
          else if (sign !== ".") expect(open[at]).toBe(true);
        }
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe("a condition", () => {
  it.each([
    [">", 80, 72, [81, 80, 73, 72], ["breach", "between", "between", "clear"]],
    [">=", 80, 80, [80, 79], ["breach", "clear"]],
    ["<", 0, 10, [-1, 0, 10], ["breach", "between", "clear"]],
    ["<=", 5, null, [5, 6, null], ["breach", "clear", "missing"]],
    ["==", false, null, [false, 0, true, 1], ["breach", "breach", "clear", "clear"]],
    ["!=", "up", null, ["down", "up", "unknown"], ["breach", "clear", "missing"]],
    ["==", "unknown", null, ["unknown", "up"], ["breach", "clear"]],
  ])("%s %s, clearing at %s", (comparison, threshold, clearThreshold, values, verdicts) => {
    expect(values.map((value) => verdictOf({ comparison, threshold, clearThreshold }, value))).toEqual(verdicts);
  });
});
