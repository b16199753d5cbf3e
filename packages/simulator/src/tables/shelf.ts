import { nodePrefix, portName } from "../model/names.ts";
import { noise } from "../model/random.ts";
import { hardwareFailures, hasFabric, usableReferences } from "../model/shelf.ts";
import { lazyFlow } from "../model/tallies.ts";
import type { Moment, Node, Port } from "../model/types.ts";
import { DAY, MINUTE } from "../model/units.ts";
import { type Read, serve, serveOne } from "../view/serving.ts";
import { osiStatus } from "./values.ts";

const DISK_BYTES = 810_000_000;
const APPLICATIONS = ["atmNetworking", "base", "frameRelay", "networking", "trunks"];
/** In degrees Celsius. */
const TEMPERATURE = { usual: 37, withoutCooling: 24, threshold: 70 };
const WARMING_TIME = 20 * MINUTE;

const moduleData = serveOne("Mod", {
  "": { attributes: { NodeId: ({ id }) => id, NodeName: ({ name }) => name, NodePrefix: nodePrefix } },
});

function backplaneMode(node: Node, { condition }: Moment): string {
  const backplane = hasFabric(node) ? "Fabric" : "Bus";
  return condition.fabric.has(node) ? `single${backplane}X` : `dual${backplane}`;
}

const shelf = serveOne("Shelf", {
  "": {
    attributes: {
      NumberOfSlots: ({ model }) => model.slots,
      CommentText: ({ location }) => location,
      HardwareFailures: (node, at) => hardwareFailures(node, at.condition),
      ShelfType: (node) => (hasFabric(node) ? "fabricBasedShelf" : "busBasedShelf"),
      BackplaneOperatingMode: backplaneMode,
      BusOperatingMode: (node, at) => (hasFabric(node) ? "noBus" : backplaneMode(node, at)),
    },
  },
});

type Side = "x" | "y";

/** A fabric fault takes out the second fabric card, or the second bus. */
const hasFailed = (side: Side, { node, condition }: Moment): boolean => side === "y" && condition.fabric.has(node);
const sideStatus = osiStatus<Side>((side, at) => {
  const failed = hasFailed(side, at);
  return { up: !failed, failed, alarm: failed ? "major" : undefined };
});

const coolingFailure = lazyFlow<Node>((node, condition) => Number(condition.cooling.has(node)));

/** It follows the day, and moves gradually when the cooling fails or is repaired. */
function temperature(side: Side, at: Moment): number {
  const { node, time } = at;
  const failure = coolingFailure(node, at);
  const remaining = Math.exp((failure.steadySince(time) - time) / WARMING_TIME);
  const heat = failure.rate(time) > 0 ? 1 - remaining : remaining;
  const daily = Math.sin((2 * Math.PI * time) / DAY + node.id);
  return TEMPERATURE.usual + (side === "y" ? 1.5 : 0) + daily + heat * TEMPERATURE.withoutCooling;
}

const fabricCards = serve<Side>({
  classes: ["Shelf FabricCard"],
  subjects: (node) => (hasFabric(node) ? ["x", "y"] : []),
  name: (side) => `Shelf FabricCard/${side}`,
  parts: {
    "": {
      attributes: {
        ...sideStatus,
        ProductCode: "SIMFAB01",
        SerialNumber: (side, { node }) => `SIMF${String(node.id).padStart(5, "0")}${side.toUpperCase()}`,
        FailureCause: (side, at) => (hasFailed(side, at) ? ["internalFailure"] : []),
        SecondaryControlBusStatus: ["operational"],
        OperatingTemperature: temperature,
        TemperatureThreshold: TEMPERATURE.threshold,
        VoltageAFeedDetected: "yes",
        VoltageBFeedDetected: (_, { node, condition }) => (condition.power.has(node) ? "no" : "yes"),
      },
    },
  },
});

const buses = serve<Side>({
  classes: ["Shelf Bus"],
  subjects: (node) => (hasFabric(node) ? [] : ["x", "y"]),
  name: (side) => `Shelf Bus/${side}`,
  parts: { "": { attributes: sideStatus } },
});

const linkTo = (port: Port | undefined): string | null => (port ? portName(port) : null);

const networkSynchronization = serveOne("NS", {
  "": {
    attributes: {
      PrimaryReference: ({ clockReferences }) => linkTo(clockReferences[0]),
      SecondaryReference: ({ clockReferences }) => linkTo(clockReferences[1]),
      TertiaryReference: ({ clockReferences }) => linkTo(clockReferences[2]),
      ActiveReference: (node, at) => linkTo(usableReferences(node, at.condition)[0]),
      StandbyReference: (node, at) => linkTo(usableReferences(node, at.condition)[1]),
      ClockSyncState: (node, at) => (usableReferences(node, at.condition).length > 0 ? "synchronized" : "freeRun"),
    },
  },
});

const diskUsage = (node: Node, { condition }: Moment): number =>
  condition.disk.has(node) ? 93 : 28 + Math.floor(30 * noise(node.id, 99));

const fileSystem = serveOne("Fs", {
  "": {
    attributes: {
      VolumeName: ({ name }) => name.slice(0, 11),
      SyncStatus: (node, at) => (at.condition.spare.has(node) ? "unSynchronized" : "synchronized"),
      SyncProgress: 100,
      Capacity: DISK_BYTES,
      FreeSpace: (node, at) => DISK_BYTES * (1 - diskUsage(node, at) / 100),
      Usage: diskUsage,
    },
  },
});

function releaseOf({ oldSoftware, model }: Node): string {
  if (oldSoftware) return "BD02A";
  return model.family === "carrier" ? "CB02B" : "BE01C";
}

const software = serveOne("Sw", {
  "": {
    attributes: {
      AvlValue: (node) => APPLICATIONS.map((application) => `${application}_${releaseOf(node)}`),
      PatlValue: (node, at) => (at.condition.patched.has(node) ? [`base${releaseOf(node)}014`] : []),
    },
  },
});

/** A patch is a saved and committed change of provisioning. */
const viewFile =
  (current: boolean): Read<Node> =>
  (node, { condition: { patched, uncommitted, unconfirmed } }) => {
    const committed = 10 + (node.id % 80) + Number(patched.has(node) && !unconfirmed.has(node));
    const ahead = current && (uncommitted.has(node) || unconfirmed.has(node));
    return `${node.name.toLowerCase()}.full.0${committed + Number(ahead)}`;
  };

const provisioning = serveOne("Prov", {
  "": {
    attributes: {
      CommittedFileName: viewFile(false),
      CurrentViewFileName: viewFile(true),
      LastUsedFileName: viewFile(true),
      ConfirmRequired: (node, at) => (at.condition.unconfirmed.has(node) ? "yes" : "no"),
      ProvisioningActivity: (node, at) => (at.condition.unconfirmed.has(node) ? "waitingForConfirm" : "none"),
    },
  },
});

/** A real switch lets any reader see its write community. Nothing should ever show this one. */
export const WRITE_COMMUNITY = "simulated-write-secret";

const management = serveOne("Vr/0", {
  "": {},
  Snmp: {},
  "Snmp Com/1": { attributes: { CommunityString: WRITE_COMMUNITY, AccessMode: "readWrite" } },
});

export const shelfComponents = [
  ...[moduleData, shelf, fabricCards, buses],
  ...[networkSynchronization, fileSystem, software, provisioning, management],
];
