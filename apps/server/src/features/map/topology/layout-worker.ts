import { parentPort, workerData } from "node:worker_threads";
import { layOut } from "@trunkwatch/passport/topology";

parentPort?.postMessage(layOut(...(workerData as Parameters<typeof layOut>)));
