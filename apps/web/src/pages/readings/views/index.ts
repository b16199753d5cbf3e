import type { KindId } from "@trunkwatch/passport/kinds";
import { porsConnectionView } from "../../routes/connections/view.tsx";
import type { KindView } from "../view.ts";
import { atmInterfaceView, pnniNodeView, signallingView } from "./atm.tsx";
import { cardView } from "./card.ts";
import { circuitView } from "./circuit.tsx";
import { frameRelayInterfaceView, frf5EndPointView, frf5GroupView, mcsManagerView } from "./frame-relay.tsx";
import { cacPoolView } from "./pool.tsx";
import { portView } from "./port.tsx";
import { imaGroupView, protectionGroupView } from "./port-groups.tsx";
import { porsManualPathView, porsProfileView, routeView } from "./routing.tsx";
import { shelfView } from "./shelf.tsx";
import { trunkView } from "./trunk.tsx";

const VIEWS: { [K in KindId]: KindView<K> } = {
  // Switches have pages of their own.
  switch: { columns: [] },
  trunk: trunkView,
  atmInterface: atmInterfaceView,
  cacPool: cacPoolView,
  route: routeView,
  circuit: circuitView,
  signalling: signallingView,
  pnniNode: pnniNodeView,
  frameRelayInterface: frameRelayInterfaceView,
  card: cardView,
  mcsManager: mcsManagerView,
  frf5Group: frf5GroupView,
  frf5EndPoint: frf5EndPointView,
  porsProfile: porsProfileView,
  porsManualPath: porsManualPathView,
  port: portView,
  imaGroup: imaGroupView,
  protectionGroup: protectionGroupView,
  shelf: shelfView,
  porsConnection: porsConnectionView,
};

/** Its functions must be given rows of that kind only. */
export function viewOf(kind: KindId): KindView<KindId> {
  return VIEWS[kind] as KindView<KindId>;
}
