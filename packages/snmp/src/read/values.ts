import { compareOids, parentOid } from "../oid.ts";
import type { Answer } from "../session/types.ts";
import type { SnmpValue, ValuesRead } from "../types.ts";
import type { Ask } from "./batcher.ts";
import { checkOid, isForbidden, type ReadContext, statusOf } from "./context.ts";
import { GUESSED_VALUE_BYTES, nameBytes } from "./sizes.ts";

interface Wanted extends Ask {
  instance: string;
}

/** GETNEXT of this finds the instance if it exists, unless longer instances lie between. */
function justBefore(oid: string): string {
  const parent = parentOid(oid);
  const arc = Number(oid.slice(parent.length + 1));
  return arc > 0 ? `${parent}.${arc - 1}` : parent.includes(".") ? parent : "0.0";
}

function nextBatch({ batcher }: ReadContext, pending: ReadonlySet<Wanted>): { asks: Wanted[]; bytes: number } {
  const asks: Wanted[] = [];
  let bytes = 0;
  for (const ask of pending) {
    const askBytes = nameBytes(ask.instance) + GUESSED_VALUE_BYTES;
    if (ask.alone) return { asks: [ask], bytes: askBytes };
    if (asks.length > 0 && (bytes + askBytes > batcher.mostBytes || asks.length >= batcher.mostVarbinds)) break;
    asks.push(ask);
    bytes += askBytes;
  }
  return { asks, bytes };
}

export async function readValues(context: ReadContext, oids: readonly string[]): Promise<Omit<ValuesRead, "problems">> {
  const values = new Map<string, SnmpValue>();
  const valid = oids.filter((oid) => checkOid(context, oid));
  const allowed = [...new Set(valid)].filter((oid) => !isForbidden(context, oid));
  const pending = new Set(allowed.map((oid): Wanted => ({ oid, instance: oid })));
  let missed = oids.length - valid.length;
  // One absent instance fails a whole v1 GET. GETNEXT steps over any number of them.
  let stepsOver = false;

  function settle(ask: Wanted, value: Answer["value"]): void {
    pending.delete(ask);
    if (typeof value !== "string") values.set(ask.instance, value);
    if (value !== "unreadable") return;
    context.problems.add({ code: "unreadableValue" }, ask.instance);
    missed++;
  }

  while (pending.size > 0) {
    const { asks, bytes } = nextBatch(context, pending);
    const type: "get" | "getNext" = stepsOver && asks.length > 1 ? "getNext" : "get";
    for (const ask of asks) ask.oid = type === "get" ? ask.instance : justBefore(ask.instance);
    const request = { type, oids: asks.map(({ oid }) => oid) };
    const result = await context.batcher.send({
      request,
      asks,
      bytes,
      varbinds: asks.length,
      isGuess: true,
      expectsAbsence: !stepsOver,
    });

    if (result.kind === "answers") {
      for (const [at, { oid, value }] of result.answers.entries()) {
        const ask = asks[at];
        if (!ask) continue;
        if (oid === ask.instance) settle(ask, value);
        else if (value === "end" || compareOids(oid, ask.instance) > 0) settle(ask, "absent");
        else ask.alone = true;
      }
    } else if (result.kind === "noSuchName") {
      if (asks.length > 1) stepsOver = true;
      else for (const ask of asks) settle(ask, "absent");
    } else if (result.kind !== "again") {
      for (const ask of result.kind === "stopped" ? pending : asks) {
        context.problems.add(result.cause, result.kind === "stopped" ? undefined : ask.instance);
        pending.delete(ask);
        missed++;
      }
    }
  }
  return { status: statusOf(missed === 0, missed < allowed.length), values };
}
