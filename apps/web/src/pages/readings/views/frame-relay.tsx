import { formatNumber } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { InterfacePlanning } from "../../planning/PlanningLinks.tsx";
import { type KindView, stateFilter } from "../view.ts";

const port = fieldColumns("frameRelayInterface");

export const frameRelayInterfaceView: KindView<"frameRelayInterface"> = {
  columns: [
    port("port"),
    port("lmiState"),
    port("speedBps", { divisor: 1e3, decimals: 0 }),
    port("txUtilizationPercent", { label: "Tx", meter: true, secondary: false }),
    port("rxUtilizationPercent", { label: "Rx", meter: true }),
    port("errorsPerSecond", { label: "Errors", decimals: 1, fault: true }),
    port("troubledDlcis", { fault: true }),
  ],
  filters: [stateFilter("frameRelayInterface", "type"), stateFilter("frameRelayInterface", "lmiState")],
  summary: (row) => `Frame Relay interface${row.port ? ` on ${row.port}` : ""}`,
  figures: (row) => [
    factOf(row, "lmiState", { note: row.lmiProcedure && formatState(row.lmiProcedure) }),
    ...(["speedBps", "txUtilizationPercent", "rxUtilizationPercent", "errorsPerSecond", "troubledDlcis"] as const).map(
      (key) => factOf(row, key),
    ),
  ],
  charts: [
    { title: "Utilization", keys: ["txUtilizationPercent", "rxUtilizationPercent"] },
    { title: "Traffic", keys: ["txBps", "rxBps"] },
    { title: "LMI errors", keys: ["lmiErrorsPerMinute"] },
    { title: "Errors", keys: ["errorsPerSecond", "invalidFramesPerSecond"] },
  ],
  actions: (row) => <InterfacePlanning row={row} />,
  holds: ["circuit", "cacPool"],
};

const endPoint = fieldColumns("frf5EndPoint");

export const frf5EndPointView: KindView<"frf5EndPoint"> = {
  columns: [
    endPoint("role"),
    endPoint("lmiState", { secondary: false }),
    endPoint("atmConnection"),
    endPoint("serviceCategory"),
    endPoint("cirBps", { divisor: 1e3 }),
    endPoint("lastFailure", { wrap: true }),
  ],
};

const group = fieldColumns("frf5Group");

export const frf5GroupView: KindView<"frf5Group"> = {
  columns: [
    group("comment"),
    group("remoteAddress"),
    group("endPoints"),
    group("endPointsDown", { fault: true, secondary: false }),
  ],
  holds: ["frf5EndPoint"],
};

const manager = fieldColumns("mcsManager");

export const mcsManagerView: KindView<"mcsManager"> = {
  columns: [
    manager("processor"),
    manager("endPoints"),
    manager("maxEndPoints"),
    manager("usedPercent", { label: "Used", meter: true, secondary: false }),
  ],
  figures: (row) => [
    factOf(row, "endPoints", { note: `of ${formatNumber(row.maxEndPoints)}` }),
    factOf(row, "usedPercent"),
  ],
  holds: ["frf5Group", "frf5EndPoint"],
};
