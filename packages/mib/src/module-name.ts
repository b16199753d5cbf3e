import type { Family } from "./types.ts";

export interface ModuleName {
  /** `Nortel-Magellan-Passport-AtmCoreMIB` */
  fullName: string;
  family: Family;
  /** `AtmCore` */
  name: string;
}

/** Which Passport module the text of a MIB file defines, if any. */
export function passportModule(source: string): ModuleName | undefined {
  const header = /^\s*(Nortel-(Magellan-Passport|MsCarrier-MscPassport)-(\w+)MIB)\s+DEFINITIONS/;
  const [, fullName, prefix, name] = header.exec(source.replace(/--.*/g, "")) ?? [];
  if (!fullName || !name) return undefined;
  return { fullName, name, family: prefix === "Magellan-Passport" ? "magellan" : "carrier" };
}
