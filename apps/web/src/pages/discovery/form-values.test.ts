import { expect, test } from "vitest";
import { fieldErrors, initialValues, toBody } from "./form-values.ts";

const filled = (more) => ({ ...initialValues(undefined), communities: ["a b,c", ""], ...more });

test("addresses are split as people type and paste them, and a community is kept whole", () => {
  const addresses = " 127.0.9.0 / 28, 127.0.9.20 - 30;\r\n\r\nsw-1.test\t127.0.9.40 127.0.9.41\n";
  expect(toBody(filled({ addresses, retries: "" }))).toEqual({
    addresses: ["127.0.9.0/28", "127.0.9.20-30", "sw-1.test", "127.0.9.40", "127.0.9.41"],
    namePattern: null,
    communities: ["a b,c"],
    port: 161,
    timeoutMs: 1000,
    probesPerSecond: 100,
  });
});

test("each fault is shown at its field", () => {
  expect(Object.keys(fieldErrors(initialValues(undefined))).sort()).toEqual(["addresses", "communities"]);
  expect(Object.keys(fieldErrors(filled({ addresses: "x".repeat(300), namePattern: "test" })))).toEqual([
    "addresses",
    "namePattern",
  ]);
  expect(fieldErrors(filled({ namePattern: "{node}.test" }))).toEqual({});
});
