import { addWebhook, startAlertingServer } from "./alerting-server.ts";
import { DOWN, joinByTrunk, UP } from "./nodes.ts";

export const CARD = "Shelf Card/1";
export const PORT = "Lp/1 DS3/0";
export const CIRCUIT = "AtmIf/10 Vcc/0.40";
export const SERVICE = "Harbour Bank data";

const CLEAN = { ...UP, LosAlarm: "off", RxAisAlarm: "off", RxRaiAlarm: "off" };
/** What runs on the port, lowest first. */
const RIDERS = ["AtmIf/10", "Trk/10", CIRCUIT];

/** ALPHA and BRAVO on the default rules, joined by a DS3 that carries an ATM trunk and a named circuit. */
export async function startLine() {
  const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO"] });
  const [alpha, bravo] = alerting.nodes;

  function setEnd(node, port, riders, card = UP) {
    node.set(CARD, card);
    node.set(PORT, { ...CLEAN, ...port });
    for (const name of RIDERS) node.set(name, riders);
  }
  function setBoth(name, state) {
    for (const node of alerting.nodes) node.set(name, state);
  }
  /** Each takes the end at which the fault is, and the other one. */
  const faults = {
    card(near, far) {
      setEnd(near, DOWN, DOWN, DOWN);
      setEnd(far, { ...DOWN, LosAlarm: "on" }, DOWN);
    },
    los(near, far) {
      setEnd(near, { ...DOWN, LosAlarm: "on" }, DOWN);
      setEnd(far, { RxRaiAlarm: "on" }, DOWN);
    },
    ais(near, far) {
      setEnd(near, { ...DOWN, RxAisAlarm: "on" }, DOWN);
      setEnd(far, { RxRaiAlarm: "on" }, DOWN);
    },
    atmInterface(near, far) {
      setEnd(near, UP, DOWN);
      for (const name of ["Trk/10", CIRCUIT]) far.set(name, DOWN);
    },
    circuit: () => setBoth(CIRCUIT, DOWN),
  };
  function repair() {
    for (const node of alerting.nodes) setEnd(node, UP, UP);
  }

  joinByTrunk(alpha, "Trk/10", bravo, "Trk/10");
  setBoth(CARD, { InsertedCardType: "n3pDS3Atm", CurrentLP: "Lp/1" });
  setBoth("AtmIf/10", { InterfaceName: PORT });
  alpha.set("AtmIf/10", { RemoteAtmInterfaceLabel: "EM/BRAVO ATMIF/10" });
  setBoth("AtmIf/10 Vcc/0.32", UP);
  setBoth("Trk/10 Atm", { AtmConnection: "AtmIf/10 Vcc/0.32 Nep" });
  repair();
  await alerting.server.call("PUT", "/labels", { switchId: bravo.id, component: CIRCUIT, label: SERVICE });
  const hook = await addWebhook(alerting.server);
  await alerting.tick();
  return Object.assign(alerting, { bravo, hook, faults, repair });
}
