import { z } from "zod";
import { timeSchema } from "./common.ts";

/** Why a datagram was dropped. */
export const TRAP_DROPS = {
  malformed: "Not an SNMP v1 or v2c trap",
  unknownAddress: "From an address that no switch has",
  wrongCommunity: "With a community that is not the switch's",
  unknownNode: "Naming no node that is polled at its address",
  notAlarm: "A trap, but not a Passport alarm",
  overload: "More than could be queued",
  tooManyAlarms: "The switch has reached its limit of open alarms",
  notStored: "Could not be stored",
} as const;
export type TrapDrop = keyof typeof TRAP_DROPS;

/** `GET /traps`. The counts are of all servers, since the database was made. */
export const trapStatusSchema = z.object({
  host: z.string(),
  port: z.number().describe("The UDP port on which this server listens"),
  accepted: z.number(),
  lastAcceptedAt: timeSchema.nullable(),
  dropped: z.array(
    z.object({
      reason: z.enum(Object.keys(TRAP_DROPS) as TrapDrop[]),
      count: z.number(),
      lastAt: timeSchema,
      lastAddress: z.string().nullable(),
    }),
  ),
});
export type TrapStatus = z.infer<typeof trapStatusSchema>;
