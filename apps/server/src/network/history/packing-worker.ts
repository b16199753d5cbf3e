import { parentPort } from "node:worker_threads";
import { type PackingTask, packRows } from "./rows.ts";

parentPort?.on("message", (task: PackingTask) => parentPort?.postMessage(packRows(task)));
