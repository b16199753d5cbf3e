import {
  columnsFor,
  deriveTier,
  type Identity,
  identify,
  provisionedColumns,
  rebooted,
  type TierState,
} from "@trunkwatch/passport";
import { Attached } from "@trunkwatch/passport/compact";
import type { Tier } from "@trunkwatch/passport/kinds";
import type { AgentReader, Problem, ReadCache } from "@trunkwatch/snmp";
import type { Clock } from "../../platform/runtime/clock.ts";
import { ownTurn } from "../../platform/runtime/turns.ts";
import type { PollStatus, Snapshot, TierSnapshot } from "../snapshots/snapshot.ts";
import { nextTierSnapshot } from "../snapshots/tier-snapshot.ts";
import { withMissingNamed } from "./missing.ts";

/** What one visit to a switch found. */
export interface SwitchRead {
  status: "ok" | "partial" | "unreachable";
  /** Absent unless the expected node answered. */
  answer?: { identity: Identity; uptime: NonNullable<PollStatus["uptime"]> };
  /** The name that answered in place of the expected one. */
  otherNode?: string;
  tiers: Partial<Record<Tier, TierSnapshot>>;
  problems: Problem[];
}

/** The values that each state was derived from. The next read overwrites them, so it takes them out of here first. */
const rowsByState = new Attached<TierState, ReadCache>();

function otherNodeProblem(expected: string | null | undefined, found: string | null): Problem | undefined {
  if (!expected || !found || expected.toLowerCase() === found.toLowerCase()) return undefined;
  return {
    code: "otherNode",
    message: `${expected} now answers as ${found}, so its values are not taken. If the node was renamed or replaced, accept the new name; otherwise correct the address.`,
  };
}

/** Reads the tiers and derives their readings. Stores nothing. A `routine` read may leave out provisioned columns. */
export async function readSwitch(
  reader: AgentReader,
  tiers: readonly Tier[],
  previous: Snapshot,
  clock: Clock,
  { routine = false } = {},
): Promise<SwitchRead> {
  const known = previous.status?.identity;
  const read: SwitchRead = { status: "ok", tiers: {}, problems: [] };

  for (const tier of tiers) {
    // Asked before each tier, since rates take their interval from the uptime.
    const found = await identify(reader, (read.answer?.identity ?? known)?.family);
    const at = clock.now();
    const otherNode =
      found.status === "passport" ? otherNodeProblem(known?.nodeName, found.identity.nodeName) : undefined;
    read.problems.push(...found.problems, ...(otherNode ? [otherNode] : []));
    if (found.status !== "passport" || otherNode) {
      if (found.status === "passport") read.otherNode = found.identity.nodeName;
      read.status = read.answer ? "partial" : "unreachable";
      break;
    }
    const { identity, uptimeTicks } = found;
    read.answer = {
      identity: { ...identity, nodeName: identity.nodeName ?? known?.nodeName ?? null },
      uptime: { at, uptimeTicks },
    };

    const { family } = identity;
    const last = previous[tier];
    const lastRows = last && rowsByState.get(last.state);
    if (last) rowsByState.set(last.state, undefined);
    const lastUptime = previous.status?.uptime;
    const mayPostpone = routine && lastUptime && !rebooted(lastUptime, { at, uptimeTicks });
    const options = { known: lastRows, postponed: mayPostpone ? provisionedColumns(family, tier) : undefined };
    const {
      status,
      columns,
      memory,
      problems,
      known: rows,
    } = await reader.readColumns(columnsFor(family, tier), last?.memory, options);
    await ownTurn();
    // Until a node is known, what was read before may have been another node's.
    const earlier = known ? last : undefined;
    const derived = deriveTier({ family, tier, columns, at, uptimeTicks, previous: earlier?.state });
    if (rows) rowsByState.set(derived.state, rows);
    read.tiers[tier] = nextTierSnapshot(earlier, { at, memory, state: derived.state }, derived.moved);
    read.problems.push(...problems.map((problem) => withMissingNamed(family, problem)), ...derived.problems);
    if (status !== "complete") read.status = "partial";
  }
  read.problems = [...new Map(read.problems.map((problem) => [problem.message, problem])).values()];
  return read;
}
