import { catalogOf, FAMILIES, splitInstance, Undecodable } from "@trunkwatch/mib";
import { expect, it } from "vitest";
import { specimenOf } from "./specimen.ts";

it.each(FAMILIES)("the %s specimen has every implemented attribute, under a name that parses", (family) => {
  const catalog = catalogOf(family);
  const missing = new Set(
    catalog.attributes.filter(({ readable, table }) => readable && table.implemented && table.owner?.implemented),
  );
  for (const { oid, value } of specimenOf(family).slice(2)) {
    const { attribute, instance } = catalog.locate(oid);
    const sound =
      splitInstance(attribute.table.owner, instance) && !(catalog.decode(attribute, value) instanceof Undecodable);
    if (sound) missing.delete(attribute);
  }
  expect([...missing].map(({ name }) => name)).toEqual([]);
});
