import { expect, test } from "vitest";
import { destination } from "./destination.ts";

const ORIGIN = "http://noc.example:8080";

test("sign-in leads back to a page of this site, and to no other", () => {
  expect(destination("/wall?id=1", ORIGIN)).toBe(`${ORIGIN}/wall?id=1`);
  for (const next of ["//other.example", "/\\other.example", "javascript:void 0", `blob:${ORIGIN}/x`, "http://"]) {
    expect(destination(next, ORIGIN)).toBe(ORIGIN);
  }
});
