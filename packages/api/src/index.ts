export * from "./common.ts";
export * from "./demo.ts";
export * from "./history.ts";
export * from "./overview.ts";
export * from "./readings.ts";
export * from "./status.ts";
export * from "./switches.ts";
