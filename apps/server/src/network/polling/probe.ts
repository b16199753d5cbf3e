import type { ProbeResult } from "@trunkwatch/api";
import { columnsFor, deriveTier, identify } from "@trunkwatch/passport";
import type { AgentReader } from "@trunkwatch/snmp";
import type { NodeMarks } from "../snapshots/same-node.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import { withMissingNamed } from "./missing.ts";
import { duplicateProblem } from "./outcome.ts";

type Failure = Exclude<ProbeResult["status"], "passport">;

const FAILURES: Record<Failure, Pick<ProbeResult, "summary" | "advice">> = {
  unreachable: {
    summary: "No answer.",
    advice: [
      "Check the address and port, and that UDP gets through from this server to the switch.",
      "Check the community or user: a switch stays silent when they are wrong.",
      "Check that the switch lists this server's address among its SNMP managers.",
    ],
  },
  notPassport: {
    summary: "An SNMP agent answers, but it is not a Passport.",
    advice: ["Check that this is the address of the switch's management virtual router."],
  },
  viewTooNarrow: {
    summary: "A Passport answers, but these credentials do not show its components.",
    advice: ["Give the community or user a view that includes Nortel's enterprise subtree."],
  },
};

/** Tests a connection, and says what it found or what to check. `pollerOf` finds a switch that has the node already. */
export async function probe(
  reader: AgentReader,
  now: number,
  pollerOf?: (node: NodeMarks) => SwitchView | undefined,
): Promise<ProbeResult> {
  const began = performance.now();
  const found = await identify(reader);
  const measured = (): Pick<ProbeResult, "version" | "durationMs"> => ({
    version: reader.profile().version ?? null,
    durationMs: Math.round(performance.now() - began),
  });
  if (found.status !== "passport") {
    const unknown = { nodeName: null, family: null, model: null, counts: {}, duplicateOf: null };
    return { status: found.status, ...FAILURES[found.status], ...unknown, ...measured(), problems: found.problems };
  }

  const { family, model, nodeName } = found.identity;
  const { status, columns, problems } = await reader.readColumns(columnsFor(family, "state"));
  const { readings } = deriveTier({ family, tier: "state", columns, at: now, uptimeTicks: found.uptimeTicks }).state;
  const original = pollerOf?.({ identity: found.identity, uptime: { at: now, uptimeTicks: found.uptimeTicks } });
  return {
    status: "passport",
    duplicateOf: original ? { id: original.id, name: original.name } : null,
    summary: `Found ${nodeName ?? "a node without a name"}, a ${model ?? "Passport"}, over SNMPv${measured().version}.`,
    advice: status === "complete" ? [] : ["Not everything could be read. Try a longer timeout or more retries."],
    nodeName,
    family,
    model,
    counts: Object.fromEntries(Object.entries(readings).map(([kind, list]) => [kind, list.length])),
    ...measured(),
    problems: [
      ...(original ? [duplicateProblem(original)] : []),
      ...found.problems,
      ...problems.map((problem) => withMissingNamed(family, problem)),
    ],
  };
}
