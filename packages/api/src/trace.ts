import { TRACE_JOINS } from "@trunkwatch/passport/trace-types";
import { z } from "zod";
import { idSchema, lineSchema } from "./common.ts";
import { baseRowSchema } from "./readings.ts";

export const traceQuerySchema = z.object({
  switchId: idSchema,
  name: lineSchema(200).min(1).describe("A circuit's name, in any case"),
});

const hopSchema = baseRowSchema.extend({
  join: z.enum(TRACE_JOINS).nullable().describe("How it joins the hop before; `unseen` crosses what is not polled"),
  failedCarrier: baseRowSchema.nullable().describe("The failed or locked card, interface or virtual path beneath it"),
  branches: z.array(z.string()).describe("Other leaves on the same switch, which the trace did not follow"),
});

const endSchema = z.object({
  complete: z.boolean().describe("True where the circuit ends or leaves the network, false where only the data ends"),
  explanation: z.string(),
});

export const traceSchema = z.object({
  hops: z.array(hopSchema),
  start: z.number().int().describe("The index of the circuit asked about"),
  broken: z.number().int().nullable().describe("The index of the first hop that is broken for a reason of its own"),
  ends: z.array(endSchema).length(2).describe("Why it stops before the first hop, and after the last"),
});
export type CircuitTrace = z.infer<typeof traceSchema>;
export type CircuitTraceHop = z.infer<typeof hopSchema>;
