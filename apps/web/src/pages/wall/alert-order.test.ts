import { expect, test } from "vitest";
import { gravestFirst, namedByTrunk } from "./alert-order.ts";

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

test("an incident that took a trunk down shows the trunk, unless a whole switch is out", () => {
  const place = { switchId: "m", switchName: "MONTREAL" };
  const port = { ...place, id: "p", kind: "port", component: "Lp/1 Sonet/2", name: "Port down" };
  const trunk = {
    ...place,
    kind: "trunk",
    component: "Trk/12",
    farEnd: "OTTAWA",
    metric: "trunk.health",
    value: "down",
    causeId: "p",
  };
  expect(namedByTrunk([port], [{ ...trunk, switchId: "o", switchName: "OTTAWA" }, trunk])).toMatchObject([
    { id: "p", switchName: "MONTREAL", component: "Trk/12", farEnd: "OTTAWA", name: "Port down: Lp/1 Sonet/2" },
  ]);
  expect(namedByTrunk([port], [{ ...trunk, value: "troubled" }])).toEqual([port]);
  expect(namedByTrunk([{ ...port, kind: "switch" }], [trunk])[0].kind).toBe("switch");
});
