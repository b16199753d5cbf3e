import fc from "fast-check";
import { expect, it } from "vitest";
import { foldMessages } from "./fold.ts";

const SEVERITIES = ["critical", "major", "minor"];

/** What a receiver that knows alerts by their labels holds open after these messages. */
function openAfter(messages) {
  const open = new Set();
  for (const { status, alerts } of messages)
    for (const { id, labels, formerLabels = [] } of alerts) {
      for (const former of formerLabels) open.delete(`${id} ${former.severity}`);
      open[status === "resolved" ? "delete" : "add"](`${id} ${labels.severity}`);
    }
  return open;
}

/** Each step gives one alert a severity, or ends it. */
function messagesOf(steps) {
  const told = new Map();
  return steps.flatMap(([id, severity]) => {
    const before = told.get(id);
    told.set(id, severity);
    if (!severity && !before) return [];
    const formerLabels = severity && before && before !== severity ? [{ severity: before }] : undefined;
    const alert = {
      id,
      name: "A",
      switchName: "S",
      component: "Node",
      incidentSeverity: severity ?? before,
      labels: { severity: severity ?? before },
      formerLabels,
      symptomCount: 0,
    };
    const isMilder = before && SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(before);
    return { status: !severity ? "resolved" : isMilder ? "reminder" : "firing", alerts: [alert] };
  });
}

it("a folded backlog leaves the receiver with what the whole backlog would have, however often it is folded", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom("a", "b", "c"), fc.constantFrom(...SEVERITIES, null, null)), {
    maxLength: 25,
    size: "max",
  });
  let folds = 0;
  fc.assert(
    fc.property(steps, fc.nat(8), fc.nat(25), (timeline, delivered, firstFold) => {
      const all = messagesOf(timeline);
      const backlog = all.slice(delivered);
      const early = backlog.slice(0, firstFold);
      const queue = [...(foldMessages(early) ?? early), ...backlog.slice(firstFold)];
      const folded = foldMessages(queue);
      if (!folded) return;
      folds++;
      expect(openAfter([...all.slice(0, delivered), ...folded])).toEqual(openAfter(all));
      expect(foldMessages(folded)).toBeUndefined();
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(folds).toBeGreaterThan(50);
});
