import { expect, test } from "vitest";
import { destination } from "./destination.ts";

test.each(["http://noc.example:8080", "http://noc.example/trunkwatch"])("sign-in leads only to pages of %s", (base) => {
  expect(destination("/wall?id=1", base)).toBe(`${base}/wall?id=1`);
  for (const next of [undefined, "javascript:void 0", `blob:${base}/x`, "http://", "@other.example", "/../"]) {
    expect(destination(next, base)).toBe(`${base}/`);
  }
  for (const next of ["//other.example", "/\\other.example"]) {
    expect(destination(next, base)).toBe(`${base}//other.example`);
  }
});
