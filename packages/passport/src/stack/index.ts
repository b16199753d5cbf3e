export { DIRECTION_STATES, PARTIES } from "./diagnosis.ts";
export { brokenLayers, farTopOf, type Layer, LEVELS, levelOf, STACKED_KINDS, stackUnder, topOver } from "./layers.ts";
export { linesBetween } from "./lines.ts";
export { ticketText } from "./ticket.ts";
