import type { Serving } from "../view/serving.ts";
import { atmInterfaces } from "./atm-interfaces.ts";
import { cards, logicalProcessors } from "./cards.ts";
import { connections } from "./connections.ts";
import { dlcis } from "./dlcis.ts";
import { framePorts } from "./frame-relay.ts";
import { frf5EndPoints, frf5Groups, mcsManager } from "./mcs.ts";
import { porsConnections } from "./pors-connections.ts";
import { portGroups } from "./port-groups.ts";
import { ports } from "./ports.ts";
import { porsManualPaths, porsProfiles, routing } from "./routes.ts";
import { shelfComponents } from "./shelf.ts";
import { addresses, atmRouting, signalling } from "./signalling.ts";
import { trunks } from "./trunks.ts";

/** No two of these serve the same class. */
export const SERVINGS: readonly Serving<unknown>[] = [
  ...[...shelfComponents, cards, logicalProcessors, ...ports, ...portGroups],
  ...[trunks, routing, porsProfiles, porsManualPaths, ...porsConnections],
  ...[atmInterfaces, connections, signalling, addresses, atmRouting],
  ...[framePorts, dlcis, mcsManager, frf5Groups, frf5EndPoints],
];
