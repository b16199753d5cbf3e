import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { FAMILY_ROOTS, isForbidden, isUnder } from "@trunkwatch/mib";
import { parseSnmprec } from "@trunkwatch/simulator/agent";
import { beforeEach, expect, it } from "vitest";
import { startInspector } from "./testing/switch.ts";

const shared = (path) => fileURLToPath(new URL(`../../../../../../shared/${path}`, import.meta.url));
beforeEach(({ skip }) => skip(!existsSync(shared("reference")), "../shared/reference is absent"));

it.each(["gander", "halifax", "montreal", "ottawa", "toronto"])(
  "shows and describes every value in the walk of %s",
  async (node) => {
    const served = parseSnmprec(readFileSync(shared(`reference/walks/${node}.snmprec`), "latin1"));
    const { browse } = await startInspector(served, { settings: { mibsDir: shared("mibs") } });
    const shown = [];
    for await (const { attributes, groups } of browse()) {
      for (const { oid, problem, description, group } of attributes) {
        shown.push(oid);
        expect(problem, oid).toBeNull();
        expect(description ?? groups.find(({ name }) => name === group).description, oid).toMatch(/\w \w/);
      }
    }
    const ofComponents = served
      .map(({ oid }) => oid)
      .filter((oid) => Object.values(FAMILY_ROOTS).some((root) => isUnder(oid, root)));
    expect(shown.sort()).toEqual(ofComponents.filter((oid) => !isForbidden(oid)).sort());
  },
);
