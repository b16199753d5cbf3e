export { conditionOf, type SwitchFinder } from "./condition.ts";
export { endHops } from "./layout.ts";
export { accounted, crossing, NAMED } from "./register.ts";
export { ServiceMap } from "./service-map.ts";
export type { RememberedService, Route, ServiceSwitch, TracedService } from "./types.ts";
