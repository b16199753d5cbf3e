import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finish } from "../graph/steps.ts";
import { buildGraph, Wiring } from "./graph.ts";
import { atmInterface, pnni, polled, trunk } from "./testing/network.ts";

const drawn = (switches) =>
  buildGraph(switches).links.map(({ ends }) =>
    ends.map((end) => `${end.nodeId}${end.switchId ? ` ${end.name}` : "?"}`).join(" - "),
  );
const between = (a, b) =>
  buildGraph([polled("A", [trunk("Trk/1", "B Trk/2", a)]), polled("B", [trunk("Trk/2", "A Trk/1", b)])]).links[0];
const lastSeen = { health: "down", remoteSource: "lastSeen" };

describe("trunks", () => {
  test("parallel trunks stay distinct, however their numbers cross", () => {
    const a = polled("A", [trunk("Trk/1", "B TRK/2"), trunk("Trk/2", "b Trk/1")]);
    const b = polled("B", [trunk("Trk/1", "A Trk/2"), trunk("Trk/2", "A Trk/1")]);
    expect(drawn([a, b])).toEqual(["A Trk/1 - B Trk/2", "A Trk/2 - B Trk/1"]);
  });

  test("a trunk that is down stays, by what it last saw, by what it expects, or as a loose end", () => {
    const a = polled("A", [trunk("Trk/1", "B Trk/7", lastSeen), trunk("Trk/2", "B"), trunk("Trk/3", null)]);
    const b = polled("B", [trunk("Trk/6", "A"), trunk("Trk/7", "A")]);
    expect(drawn([a, b])).toEqual(["A Trk/1 - B Trk/7", "A Trk/2 - B Trk/6", "A Trk/3 - null?"]);
  });

  test("what is heard now wins over what a recabled trunk remembers", () => {
    const a = polled("A", [trunk("Trk/1", "B Trk/1", lastSeen)]);
    const b = polled("B", [trunk("Trk/1", "A Trk/1", { stale: true })]);
    const c = polled("C", [trunk("Trk/1", "B Trk/1")]);
    expect(drawn([a, b, c])).toEqual(["A Trk/1 - B?", "B Trk/1 - C Trk/1"]);
  });

  test("a neighbour that nobody polls is one node, and keeps its id once polled", () => {
    const a = polled("A", [trunk("Trk/1", "X Trk/1"), trunk("Trk/2", "X Trk/2")]);
    expect(buildGraph([a]).nodes.slice(1)).toEqual([{ id: "X", name: "X", switchId: null, duplicateName: false }]);
    expect(buildGraph([a, polled("x", [], { name: "Exeter" })]).nodes.slice(1)).toMatchObject([
      { id: "X", name: "Exeter" },
    ]);
    expect(buildGraph([a, polled("X", [], { nodeName: null })]).nodes.slice(1)).toMatchObject([{ switchId: "id-X" }]);
  });

  test("two switches with one node name both show, flagged", () => {
    expect(buildGraph([polled("A"), polled("A", [], { switchId: "z" })]).nodes).toMatchObject([
      { id: "A", duplicateName: true },
      { id: "A#z", duplicateName: true },
    ]);
  });

  test.each([
    [{}, { health: "troubled" }, "troubled", false],
    [{ health: "locked" }, { health: "down" }, "down", false],
    [{ stale: true }, {}, "up", false],
    [{ stale: true }, { health: "down" }, "down", false],
    [{ stale: true, health: "down" }, {}, "down", true],
    [{ stale: true }, { stale: true }, "up", true],
  ])("%o and %o make a link that is %s (stale: %s)", (a, b, health, stale) => {
    expect(between(a, b)).toMatchObject({ health, stale });
  });

  test("each direction has its own load, from whichever end has a current figure", () => {
    const loads = (a, b) => between(a, b).ends.map((end) => end.utilizationPercent);
    expect(loads({ txUtilizationPercent: 150 }, { txUtilizationPercent: 0 })).toEqual([150, 0]);
    // A frame trunk of old software measures only what it receives.
    expect(loads({ rxUtilizationPercent: 10 }, { rxUtilizationPercent: 80 })).toEqual([80, 10]);
    expect(loads({ txUtilizationPercent: 99, stale: true }, { rxUtilizationPercent: 5 })).toEqual([5, null]);
  });

  test("ends that disagree are flagged", () => {
    expect(between({ speedBps: 44_736_000, expectedRemoteNode: "b" }, { speedBps: 44_700_000 }).disagreements).toEqual(
      [],
    );
    expect(between({ speedBps: 44_736_000 }, { speedBps: 34_368_000, expectedRemoteNode: "c" }).disagreements).toEqual([
      { code: "unexpectedNode", message: "B Trk/2 expects C but reaches A" },
      { code: "speed", message: "A Trk/1 runs at 44.74 Mbit/s but B Trk/2 at 34.37 Mbit/s" },
    ]);
    const [alone] = buildGraph([
      polled("A", [trunk("Trk/1", "B Trk/9")]),
      polled("B", [trunk("Trk/1", "C Trk/1")]),
    ]).links;
    expect(alone.disagreements).toMatchObject([{ code: "noFarEnd" }]);
  });
});

describe("PNNI", () => {
  const a = polled("A", [], {
    pnniNodes: [{ nodeId: "AA" }],
    signalling: [pnni(10, "bb", 21), pnni(11, "bb", 20), { name: "AtmIf/12 Uni", pnni: null }],
    atmInterfaces: [atmInterface("AtmIf/10", { txUtilizationPercent: 40, rxUtilizationPercent: 7 })],
  });

  test("links pair by node and port id, and carry their interface's load", () => {
    const b = polled("B", [], { pnniNodes: [{ nodeId: "BB" }], signalling: [pnni(20, "aa", 11), pnni(21, "aa", 10)] });
    expect(drawn([a, b])).toEqual(["A AtmIf/10 Pnni - B AtmIf/21 Pnni", "A AtmIf/11 Pnni - B AtmIf/20 Pnni"]);
    expect(buildGraph([a, b]).links[0].ends).toMatchObject([{ utilizationPercent: 40 }, { utilizationPercent: 7 }]);
  });

  test("an unpolled neighbour takes its name from a trunk over the same interface", () => {
    expect(buildGraph([a]).nodes.map(({ id }) => id)).toEqual(["A", "pnni:bb"]);
    const trunks = [trunk("Trk/1", "B Trk/1", { atmConnection: "AtmIf/11 Vcc/0.32" })];
    expect(buildGraph([{ ...a, trunks }]).nodes.map(({ id }) => id)).toEqual(["A", "B"]);
  });
});

describe("properties", () => {
  const NAMES = ["A", "B", "C", "D"];
  const node = fc.constantFrom(...NAMES);

  test("any cabling is found again, whichever switches are polled and whichever trunks are down", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(node, node, fc.boolean())), fc.shuffledSubarray(NAMES), (cables, polledNames) => {
        const ends = cables.flatMap(([a, b, down], n) => [
          { at: a, name: `Trk/${2 * n}`, far: `${b} Trk/${2 * n + 1}`, down },
          { at: b, name: `Trk/${2 * n + 1}`, far: `${a} Trk/${2 * n}`, down },
        ]);
        const trunksAt = (name) =>
          ends.filter(({ at }) => at === name).map((end) => trunk(end.name, end.far, end.down ? lastSeen : {}));
        const { links } = buildGraph(polledNames.map((name) => polled(name, trunksAt(name))));
        const found = links.map((link) => link.ends.map((end) => `${end.nodeId} ${end.name}`).sort());
        const laid = cables
          .map(([a, b], n) => [`${a} Trk/${2 * n}`, `${b} Trk/${2 * n + 1}`].sort())
          .filter((pair) => pair.some((end) => polledNames.includes(end[0])));
        expect(found.sort()).toEqual(laid.sort());
        expect(links.flatMap((link) => link.disagreements)).toEqual([]);
      }),
      { seed: 4 },
    );
  });

  test("whatever the ends claim, each is on exactly one link, in any order of switches", () => {
    const far = fc.oneof(
      fc.constant(null),
      node,
      fc.tuple(node, fc.nat(3)).map(([name, n]) => `${name} Trk/${n}`),
    );
    const trunks = fc.array(fc.tuple(far, fc.boolean()), { maxLength: 4 });
    fc.assert(
      fc.property(fc.array(fc.tuple(node, trunks), { maxLength: 5 }), (plans) => {
        const switches = plans.map(([name, ends], id) =>
          polled(
            name,
            ends.map(([to, stale], n) => trunk(`Trk/${n}`, to, { stale })),
            { switchId: `s${id}` },
          ),
        );
        const graph = buildGraph(switches);
        const ends = graph.links.flatMap((link) => link.ends);
        expect(ends.flatMap((end) => (end.switchId ? `${end.switchId} ${end.name}` : [])).sort()).toEqual(
          switches.flatMap((one) => one.trunks.map(({ name }) => `${one.switchId} ${name}`)).sort(),
        );
        expect(new Set(graph.links.map(({ id }) => id)).size).toBe(graph.links.length);
        for (const { nodeId } of ends) expect([null, ...graph.nodes.map(({ id }) => id)]).toContain(nodeId);
        expect(buildGraph(switches.toReversed())).toEqual(graph);
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  test("a refreshed graph equals a new one, or says that it is outdated and still has every end's health", () => {
    const far = fc.tuple(node, fc.nat(2)).map(([name, n]) => `${name} Trk/${n}`);
    const ends = fc.array(fc.tuple(far, fc.nat(2)), { maxLength: 3 });
    const changes = fc.constantFrom(
      { txUtilizationPercent: 40 },
      { health: "troubled", speedBps: 5 },
      { remoteComponent: "Trk/0" },
      { stale: true },
      lastSeen,
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.tuple(node, ends), { minLength: 1, selector: ([name]) => name }),
        changes,
        (plans, change) => {
          const [first, ...others] = plans.map(([name, own]) =>
            polled(
              name,
              own.map(([to], n) => trunk(`Trk/${n}`, to)),
              {
                signalling: own.map(([to, port], n) => pnni(n, to[0], port)),
                pnniNodes: [{ nodeId: name }],
              },
            ),
          );
          const wiring = finish(Wiring.of([first, ...others]));
          const [before, copy] = [wiring.graph, structuredClone(wiring.graph)];
          const changed = (readings) => readings.map((reading) => ({ ...reading, ...change }));
          const next = [{ ...first, trunks: changed(first.trunks), signalling: changed(first.signalling) }, ...others];
          const graph = finish(wiring.refresh(next));
          if (!wiring.outdated) expect(graph).toEqual(buildGraph(next));
          const healths = ({ links }) =>
            links
              .flatMap((link) => link.ends)
              .flatMap((end) => (end.switchId ? `${end.nodeId} ${end.name} ${end.health}` : []))
              .sort();
          expect(healths(graph)).toEqual(healths(buildGraph(next)));
          expect(before).toEqual(copy);
          outcomes.add(wiring.outdated);
        },
      ),
      { seed: 16, numRuns: 200 },
    );
    expect(outcomes.size).toBe(2);
  });
});
