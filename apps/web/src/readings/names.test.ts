import { expect, test } from "vitest";
import { readingFor } from "./names.ts";

test.each([
  ["TRK/10", "trunk", "TRK/10"],
  ["Trk/10 Atm", "trunk", "Trk/10"],
  ["AtmIf/31", "atmInterface", "AtmIf/31"],
  ["AtmIf/31 pool 2", "cacPool", "AtmIf/31 pool 2"],
  ["AtmIf/31 Vpt/7 Vcc/32 Nrp", "circuit", "AtmIf/31 Vpt/7 Vcc/32"],
  ["AtmIf/31 Vpt/7 Pnni", "signalling", "AtmIf/31 Vpt/7 Pnni"],
  ["FrAtm/4 Dlci/16 Siwf", "circuit", "FrAtm/4 Dlci/16"],
  ["McsMgr Frf5EpG/1", "frf5Group", "McsMgr Frf5EpG/1"],
  ["McsMgr Frf5EpG/1 Ep/2 Lmi", "frf5EndPoint", "McsMgr Frf5EpG/1 Ep/2"],
  ["Shelf Card/0", "card", "Shelf Card/0"],
  ["Lp/3 Sonet/0 Path/0 Cell", "port", "Lp/3 Sonet/0"],
  ["Lp/3 DS3/0 CBit", "port", "Lp/3 DS3/0"],
  ["Lp/3 DS3/0 DS1/7 Chan/1", "port", "Lp/3 DS3/0 DS1/7"],
  ["Lp/3 DS3/0 Ima/1 Lk/2", "imaGroup", "Lp/3 DS3/0 Ima/1"],
  ["Aps/1", "protectionGroup", "Aps/1"],
  ["Vs/12 LCo", "porsConnection", "Vs/12"],
])("%s leads to the %s %s", (component, kind, name) => {
  expect(readingFor(component)).toEqual({ kind, name });
});

test("a component that is not polled has no reading", () => {
  expect(readingFor("Lp/3 Eng Arc")).toBeNull();
});
