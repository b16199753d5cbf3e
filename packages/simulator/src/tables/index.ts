import type { Serving } from "../view/serving.ts";
import { atmInterfaces } from "./atm-interfaces.ts";
import { connections } from "./connections.ts";
import { dlcis } from "./dlcis.ts";
import { framePorts } from "./frame-relay.ts";
import { frf5EndPoints, frf5Groups, mcsManager } from "./mcs.ts";
import { porsManualPaths, porsProfiles, routing } from "./routes.ts";
import { cards, lines, logicalProcessors, management, moduleData, shelf } from "./shelf.ts";
import { addresses, atmRouting, signalling } from "./signalling.ts";
import { trunks } from "./trunks.ts";

/** No two of these serve the same class. */
export const SERVINGS: readonly Serving<unknown>[] = [
  ...[moduleData, shelf, cards, logicalProcessors, lines, management],
  ...[trunks, routing, porsProfiles, porsManualPaths],
  ...[atmInterfaces, connections, signalling, addresses, atmRouting],
  ...[framePorts, dlcis, mcsManager, frf5Groups, frf5EndPoints],
];
