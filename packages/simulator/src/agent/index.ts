export { type Agent, type AgentCounters, type AgentOptions, startAgent } from "./agent.ts";
export { FAULTS, type FaultName, type Faults, parseFaults } from "./faults.ts";
export type { CommunityVersion } from "./message.ts";
export { parseRecording } from "./recording.ts";
export { formatSnmprec, parseSnmprec } from "./snmprec.ts";
export { sortedView } from "./sorted-view.ts";
export { encodeTrap, sendTrap, type Trap } from "./traps.ts";
export type { MibView } from "./view.ts";
