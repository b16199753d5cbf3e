import { expect, test } from "vitest";
import { gravestFirst } from "./alert-order.ts";

test("a failed trunk comes before newer alerts of its severity, unless someone has it in hand", () => {
  const alert = (id, kind, more) => ({
    id,
    kind,
    incidentSeverity: "critical",
    symptomCount: 0,
    acknowledged: false,
    muted: false,
    ...more,
  });
  const newestFirst = [
    alert("busy trunk", "trunk", { incidentSeverity: "major" }),
    alert("circuit", "circuit"),
    alert("alarm", null),
    alert("interface", "atmInterface", { symptomCount: 30 }),
    alert("acknowledged switch", "switch", { acknowledged: true }),
    alert("trunk", "trunk"),
  ];
  expect(gravestFirst(newestFirst).map(({ id }) => id)).toEqual([
    "trunk",
    "interface",
    "circuit",
    "alarm",
    "acknowledged switch",
    "busy trunk",
  ]);
});
