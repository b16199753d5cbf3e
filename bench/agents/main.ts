// A fleet's agents, in a process of their own. It prints their ports, and ends with its parent.
import { modelRing, ringSizeFor } from "./model.ts";
import { serveFleet } from "./serve.ts";

const switches = Number(process.argv[2]);
const { ports } = await serveFleet(modelRing(ringSizeFor(switches) ?? 0), switches, Date.now);
console.log(`Ports: ${ports.join(",")}.`);
process.on("disconnect", () => process.exit());
