import type { Source } from "../declare/row.ts";

/** By a port's or channel's name without its numbers. */
const SPEEDS: Record<string, string> = {
  "Lp DS1 Chan": "lpDS1ChanActualChannelSpeed",
  "Lp E1 Chan": "lpE1ChanActualChannelSpeed",
  "Lp DS3 DS1 Chan": "lpDS3DS1ChanActualChannelSpeed",
  "Lp V35": "lpV35ActualTxLineSpeed",
  "Lp X21": "lpX21ActualTxLineSpeed",
  "Lp Hssi": "lpHssiActualTxLineSpeed",
};

/** These have no attribute for it: the payload of their frame. */
const FIXED_SPEEDS: Record<string, number> = { "Lp DS3": 44_210_000, "Lp E3": 34_010_000 };

/** The transmit speed, in bit/s, of the frame port or channel that a link names. */
export function speedOfPort(port: Source<string>): Source<number> {
  return {
    uses: [...port.uses, ...Object.values(SPEEDS)],
    read(row) {
      const name = port.read(row) ?? "";
      const type = name.replace(/\/\d+/g, "");
      const attribute = SPEEDS[type];
      if (!attribute) return FIXED_SPEEDS[type] ?? null;
      const numbers = (name.match(/(?<=\/)\d+/g) ?? []).map(Number);
      const speed = row.cells(attribute).find(({ index }) => index.every((arc, at) => arc === numbers[at]))?.value;
      return typeof speed === "number" && speed > 0 ? speed : null;
    },
  };
}
