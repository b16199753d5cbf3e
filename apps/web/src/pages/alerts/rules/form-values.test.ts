import { expect, it } from "vitest";
import { initialValues, ruleErrors, toBody } from "./form-values.ts";

const fromChart = initialValues([], undefined, {
  metric: "trunk.utilizationPercent",
  switchId: "a",
  component: "Trk/10",
});

it("makes a whole rule of a chart's link and a number", () => {
  expect(toBody({ ...fromChart, threshold: "80." })).toMatchObject({
    name: "Trunk utilization above 80%",
    threshold: 80,
    clearThreshold: null,
    scope: { components: [{ switchId: "a", name: "Trk/10" }] },
  });
});

it.each([
  ["5M", 5e6],
  ["5 Mbit/s", 5e6],
  ["5e6", 5e6],
  ["1,5 M", 1.5e6],
])("reads the threshold %s as %i bit/s", (threshold, bps) => {
  const values = { ...fromChart, metric: "trunk.speedBps", threshold, forMinutes: "90 s" };
  expect(toBody(values)).toMatchObject({ threshold: bps, forSeconds: 90 });
});

it("never takes an empty threshold for 0, or an empty list for everything", () => {
  const scope = { level: "tags", scope: { tags: [], switchIds: [], components: [] } };
  expect(ruleErrors({ ...fromChart, scope })).toEqual({ threshold: "Give a number", scope: "Choose the tags" });
});

it.each([0, 45, 120, 7200])("saves a rule that lasts %i s as it found it", (forSeconds) => {
  const { scope } = toBody(fromChart);
  const rule = {
    name: "N",
    metric: "switch.reachable",
    comparison: "==",
    threshold: false,
    clearThreshold: null,
    forSeconds,
    severity: "minor",
    scope,
    overrides: null,
    includeUnused: false,
    note: null,
    runbookUrl: null,
  };
  expect(toBody(initialValues([], rule, {}))).toEqual(rule);
});
