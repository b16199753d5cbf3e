import fc from "fast-check";
import { expect, test } from "vitest";
import { screenReply } from "./screen.ts";

const element = (tag: number, ...content: number[]) => [tag, content.length, ...content];

/** A v2c response with one varbind for each value. */
function reply(...values: number[][]): Buffer {
  const list = element(0x30, ...values.flatMap((value) => element(0x30, ...element(0x06, 0x2b, 1), ...value)));
  const pdu = element(0xa2, ...element(2, 7), ...element(2, 0), ...element(2, 0), ...list);
  return Buffer.from(element(0x30, ...element(2, 1), ...element(4, 0x63), ...pdu));
}

test("only an unsigned number without its leading zero is repaired", () => {
  const repairs = screenReply(reply(element(0x02, 0xc8), element(0x42, 0, 0xc8), element(0x42, 0xc8, 1)));
  expect(repairs).toEqual(new Map([[2, { type: "gauge", value: 0xc801 }]]));
});

test.each([
  ["an unknown tag", element(0x47, 1)],
  ["an empty integer", element(0x02)],
  ["an integer beyond 2^53", element(0x41, 1, 2, 3, 4, 5, 6, 7, 8)],
  ["an address of three bytes", element(0x40, 10, 0, 0)],
])("%s becomes Opaque", (_, value) => {
  const datagram = reply(value);
  expect(screenReply(datagram)).toEqual(new Map());
  expect(datagram).toEqual(reply([0x44, ...value.slice(1)]));
});

test("padding is tolerated, every truncation is refused, and no damage throws", () => {
  const whole = reply(element(0x04, 1, 2, 3), element(0x41, 5));
  expect(screenReply(Buffer.concat([whole, Buffer.alloc(4)]))).toBeDefined();
  fc.assert(
    fc.property(fc.nat(whole.length - 1), fc.nat(255), (position, byte) => {
      expect(screenReply(whole.subarray(0, position))).toBeUndefined();
      expect(() => screenReply(Buffer.from(whole).fill(byte, position, position + 1))).not.toThrow();
    }),
    { seed: 1, numRuns: 1000 },
  );
});
