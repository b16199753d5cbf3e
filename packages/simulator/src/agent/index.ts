export { type Agent, type AgentOptions, startAgent } from "./agent.ts";
export { FAULTS, type Faults, parseFaults } from "./faults.ts";
export { parseRecording } from "./recording.ts";
export { formatSnmprec, parseSnmprec } from "./snmprec.ts";
export { sortedView } from "./sorted-view.ts";
export { encodeTrap, sendTrap, type Trap } from "./traps.ts";
export type { MibView } from "./view.ts";
