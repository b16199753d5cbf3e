import type { Cell, Source } from "../declare/row.ts";
import { cellsOf, combine, numberAt, textAt } from "../declare/sources.ts";
import { healthOfStates } from "./osi.ts";

/** A shelf has two fabric cards or two buses, and can run on either. */
const SIDES = ["x", "y"];

const FABRIC_FAULTS: Record<string, string> = {
  queueFull: "queue full",
  notInserted: "not inserted",
  failedSelfTest: "failed self-test",
  internalFailure: "internal failure",
  notResponding: "not responding",
  highTemperature: "high temperature",
  powerProblem: "power problem",
  fabricStateUnknown: "state unknown",
};

const ofEither = (name: string): Source<readonly Cell[]> => cellsOf(`FabricCard${name}`, `Bus${name}`);
const ofFabric = (name: string): Source<readonly Cell[]> => cellsOf(`FabricCard${name}`);

export const backplane = combine(
  [
    ofFabric("OperationalState"),
    ofEither("OperationalState"),
    ofEither("AdminState"),
    ofEither("Utilization"),
    ofFabric("FailureCause"),
    ofFabric("OperatingTemperature"),
    ofFabric("TemperatureThreshold"),
    ofFabric("VoltageAFeedDetected"),
    ofFabric("VoltageBFeedDetected"),
    ofFabric("ProductCode"),
    ofFabric("SerialNumber"),
  ],
  ([fabrics, states, admin, loads, causes, temperatures, limits, feedA, feedB, codes, serials]) =>
    states?.map(({ index: [side = 0], value }) => {
      const health = healthOfStates(textAt(admin, side), String(value));
      // The cause of a failure may outlive it, and a card that has failed senses no feed.
      const failures = health === "down" ? [causes?.find(({ index }) => index[0] === side)?.value ?? []].flat() : [];
      const lostFeeds = Object.entries({ A: feedA, B: feedB }).filter(([, feed]) => textAt(feed, side) === "no");
      const faults = [
        ...failures.map((cause) => FABRIC_FAULTS[cause] ?? cause),
        ...(health === "up" ? lostFeeds.map(([feed]) => `no power on feed ${feed}`) : []),
      ];
      return {
        name: `Shelf ${fabrics ? "FabricCard" : "Bus"}/${SIDES[side] ?? side}`,
        health,
        fault: faults.join(", ") || null,
        utilizationPercent: numberAt(loads, side),
        temperatureCelsius: numberAt(temperatures, side) || null,
        temperatureLimitCelsius: numberAt(limits, side) || null,
        productCode: textAt(codes, side),
        serialNumber: textAt(serials, side),
      };
    }) ?? null,
);
