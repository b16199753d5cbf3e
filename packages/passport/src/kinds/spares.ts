import { cellsOf, combine, textAt } from "../declare/sources.ts";

/** The logical processors that have a spare card. Once the spare has taken over, the main card is the standby. */
export const spares = combine(
  [cellsOf("lpSpareCardStatus"), cellsOf("lpMainCardStatus"), cellsOf("lpSpareCard"), cellsOf("lpMainCard")],
  ([spareStates, mainStates, spareCards, mainCards]) =>
    spareStates
      ?.filter(({ value }) => value !== "notProvisioned")
      .map(({ index: [processor = 0], value }) => {
        const mainStatus = textAt(mainStates, processor);
        const standbyStatus = value === "active" ? mainStatus : value;
        return {
          processor: `Lp/${processor}`,
          mainCard: textAt(mainCards, processor),
          mainStatus,
          spareCard: textAt(spareCards, processor),
          spareStatus: String(value),
          ready: standbyStatus === null ? null : standbyStatus === "available",
        };
      }) ?? null,
);
