import { z } from "zod";
import { timeSchema } from "./common.ts";

/** Why a datagram was dropped. */
export const TRAP_DROPS = {
  malformed: "Malformed: not an SNMP v1 or v2c trap or inform",
  unknownAddress: "Unknown source address",
  wrongCommunity: "Wrong community",
  unknownNode: "Unknown node name",
  notAlarm: "Not a Passport alarm, a restart or a link trap",
  overload: "Receive queue overflow",
  tooManyAlarms: "Limit of 10,000 open alarms on one switch reached",
  notStored: "Database write failed",
} as const;
export type TrapDrop = keyof typeof TRAP_DROPS;

/** `GET /traps`. The counts are of all servers, since the database was made. */
export const trapStatusSchema = z.object({
  host: z.string(),
  port: z.number().describe("The UDP port on which this server listens"),
  addresses: z.array(z.string()).describe("On which it listens"),
  relays: z.array(z.string()).describe("The forwarders that it trusts"),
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
