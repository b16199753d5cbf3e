import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSearch, stringifySearch } from "./url-state.ts";

test("any text survives the URL as text", () => {
  const text = fc.oneof(
    fc.constantFrom("0.30", "true", "%2F", "AtmIf/31 Vcc/0.32"),
    fc.string({ minLength: 1, unit: "grapheme" }),
  );
  fc.assert(
    fc.property(text, (name) => {
      expect(parseSearch(stringifySearch({ name, gone: undefined, empty: "" }))).toEqual({ name });
    }),
    { seed: 1 },
  );
});
