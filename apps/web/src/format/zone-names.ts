/** The browser's zone, such as `Europe/London`. */
export const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** For a picker. The browser's own list lacks UTC, and may know `chosen` by another name. */
export const zoneNames = (chosen: string): string[] => [
  ...new Set([chosen, "UTC", ...Intl.supportedValuesOf("timeZone")]),
];
