import { SWITCH_DEFAULTS } from "@trunkwatch/api";
import { expect, test } from "vitest";
import { fieldErrors, initialValues, toBody } from "./form-values.ts";

const stored = { ...SWITCH_DEFAULTS, host: "10.0.0.1", givenName: null, tags: [] };

test("a new switch needs a host and a community, and whole numbers", () => {
  expect(Object.keys(fieldErrors({ ...initialValues(undefined), port: "" }, undefined)).sort()).toEqual([
    "community",
    "host",
    "port",
  ]);
});

test("an edit leaves stored credentials alone", () => {
  const body = toBody(initialValues(stored), stored);
  expect(Object.keys(body).filter((key) => /community|user/i.test(key))).toEqual([]);
  expect(fieldErrors(initialValues(stored), stored)).toEqual({});
});

test.each([{ host: "10.0.0.2" }, { port: 1161 }])("a move to %o asks for the community again", (move) => {
  expect(fieldErrors({ ...initialValues(stored), ...move }, stored)).toEqual({ community: "Give the read community" });
});

test("version 3 asks for a user, and never sends a community typed before", () => {
  const values = { ...initialValues(stored), version: "3", community: "public" };
  expect(fieldErrors(values, stored)).toEqual({ "user.name": "Give the user's name" });
  expect(toBody(values, stored)).not.toHaveProperty("community");
});
