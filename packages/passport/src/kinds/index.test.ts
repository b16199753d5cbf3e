import { readFileSync } from "node:fs";
import { catalogOf, FAMILIES, isForbidden } from "@trunkwatch/mib";
import { expect, test } from "vitest";
import { attributesOf, planOf } from "../derive/plan.ts";
import {
  columnsFor,
  compareNames,
  isWithin,
  KIND_IDS,
  KINDS,
  METRICS,
  switchReading,
  TIERS,
  valueAt,
} from "../index.ts";

const plans = FAMILIES.flatMap((family) => TIERS.flatMap((tier) => planOf(family, tier).kinds));
const classesOf = (id) => plans.filter(({ kind }) => kind.id === id).flatMap(({ classes }) => classes);

test.each(KIND_IDS)("every class and attribute that %s names is one that switches serve", (id) => {
  const classes = classesOf(id);
  expect(new Set(classes.map(({ componentClass }) => componentClass.name))).toEqual(new Set(KINDS[id].classes));
  // An interface works out its link rate as the pools do, which include those of Frame Relay ports.
  const served = id === "atmInterface" ? [...classes, ...classesOf("cacPool")] : classes;
  expect(attributesOf(KINDS[id]).filter((name) => !served.some(({ accesses }) => accesses.has(name)))).toEqual([]);
});

test.each(KIND_IDS)("%s lists every value that its states can take", (id) => {
  const missing = Object.entries(KINDS[id].declared)
    .flatMap(([key, field]) => (field.members ? Object.entries(field.members) : [[key, field]]))
    .filter(([, { info }]) => info.type === "state")
    .flatMap(([key, { info, source }]) =>
      classesOf(id).flatMap(({ componentClass, accesses }) =>
        source.uses.flatMap((name) =>
          [...(accesses.get(name)?.attribute.syntax.labels.values() ?? [])]
            .map((label) => {
              const value = (asked) => (asked === name ? label : null);
              return source.read({ className: componentClass.name, value, previous: () => null });
            })
            .filter((value) => value !== null && !info.states.includes(value))
            .map((value) => `${key}: ${value}`),
        ),
      ),
    );
  expect([...new Set(missing)]).toEqual([]);
});

test.each(FAMILIES)("every module in scope is polled in the %s family, and no secret is", (family) => {
  const columns = TIERS.flatMap((tier) => columnsFor(family, tier));
  const modules = new Set(columns.map((oid) => catalogOf(family).locate(oid).attribute.table.module));
  const scope = `Trunks AtmTrunks PorsTrunks PorsVc AtmCore AtmBearerService AtmNetworking AtmUni AtmIisp AtmPnni
    FrameRelayAtm FrameRelayNni FrameRelayDte Frf5Ep McsMgr`;
  expect(scope.split(/\s+/).filter((module) => !modules.has(module))).toEqual([]);
  expect(columns.filter(isForbidden)).toEqual([]);
});

test("no field takes a key that readings or the server already use", () => {
  const taken =
    "name component reasons since sinceKnown stale readAt kind switchId switchName nodeName label note owner";
  const clashes = KIND_IDS.flatMap((id) =>
    KINDS[id].fields.filter(({ key }) => taken.split(" ").includes(key)).map(({ key }) => `${id}.${key}`),
  );
  expect(clashes).toEqual(["cacPool.owner"]);
  expect(KIND_IDS.map((id) => KINDS[id].id)).toEqual(KIND_IDS);
});

test("metrics are single values with distinct ids", () => {
  const ids = METRICS.map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(["trunk.health", "trunk.pors.reservedBps", "switch.reachable"]));
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(METRICS.map(({ type }) => type))).toEqual(new Set(["state", "number", "boolean"]));
});

test("no field lists a state twice, which a filter's menu cannot show", () => {
  const fields = KIND_IDS.flatMap((id) => KINDS[id].fields);
  expect(fields.filter(({ states = [] }) => new Set(states).size < states.length)).toEqual([]);
});

test("the kinds load without the catalog or anything else from outside", () => {
  const outside = [];
  const files = new Set([new URL("index.ts", import.meta.url).href]);
  for (const file of files) {
    for (const [, path] of readFileSync(new URL(file), "utf8").matchAll(
      /^(?:import|export) (?!type )[^;]*? from "(.+)"/gm,
    )) {
      if (path.startsWith(".")) files.add(new URL(path, file).href);
      else outside.push(path);
    }
  }
  expect(files.size).toBeGreaterThan(KIND_IDS.length);
  expect(outside).toEqual([]);
});

test("names sort and nest as operators expect", () => {
  const names = ["AtmIf/4 Vcc/0.32", "atmif/4 Vcc/0.100", "AtmIf/30", "Trk/9", "Trk/10"];
  expect(names.toReversed().sort(compareNames)).toEqual(names);
  expect(names.filter((name) => isWithin(name, "ATMIF/4"))).toEqual(names.slice(0, 2));
  expect(isWithin("Trk/10", "Trk/1")).toBe(false);
});

test("a value inside an absent group is null", () => {
  expect(valueAt({ pors: { cost: 0 } }, "pors.cost")).toBe(0);
  expect(valueAt({ pors: null }, "pors.cost")).toBeNull();
  expect(valueAt({}, "speedBps")).toBeNull();
});

test("a switch's own reading follows its polls", () => {
  const poll = {
    reachable: true,
    partial: false,
    uptimeSeconds: 9,
    pollDurationMs: 5,
    pollRequests: 2,
    pollTimeouts: 0,
  };
  const first = switchReading({ ...poll, at: 0 });
  const silent = switchReading({ ...poll, reachable: false, at: 60_000, previous: first });
  const still = switchReading({ ...poll, reachable: false, at: 120_000, previous: silent });
  expect(first).toMatchObject({ name: "Node", health: "up", sinceKnown: false, pollRequests: 2 });
  expect(still).toMatchObject({ health: "down", since: silent.readAt, sinceKnown: true, reachable: false });
  expect(switchReading({ ...poll, partial: true, at: 0 }).health).toBe("troubled");
});
