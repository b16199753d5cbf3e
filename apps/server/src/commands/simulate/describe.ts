import { FAULTS } from "@trunkwatch/simulator/agent";
import type { ListedAgent, SimulateFlags } from "./simulate.ts";

const MAX_ROWS = 20;

function aligned(rows: readonly string[][]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd())
    .join("\n");
}

function remark({ version, listed }: ListedAgent): string {
  if (!listed) return "a neighbour: left off the switch list";
  return version === "1" ? "SNMPv1 only" : "";
}

export function describeAgents(agents: readonly ListedAgent[], { csv, community, trapTarget }: SimulateFlags): string {
  const rows = agents.slice(0, MAX_ROWS).map((agent) => [agent.name, agent.host, String(agent.port), remark(agent)]);
  const more = agents.length - rows.length;
  return [
    ...agents.flatMap(({ warning }) => (warning ? [warning, ""] : [])),
    `Simulated switches are answering SNMP with the community "${community}":`,
    "",
    aligned([["Name", "Host", "Port"], ...rows]),
    ...(more > 0 ? [`  and ${more} more`] : []),
    "",
    csv
      ? `To poll them, run "trunkwatch serve" and import ${csv} on its Switches page.`
      : 'To poll them, run "trunkwatch serve" and add them on its Switches page. --csv FILE writes a list to import.',
    ...(trapTarget ? [`Alarm traps go to ${trapTarget.host} port ${trapTarget.port}.`] : []),
    "Ctrl-C stops them.",
  ].join("\n");
}

export function describeFaults(): string {
  const forms = { column: "=COLUMN", subtree: "[=SUBTREE]" };
  const rows = Object.entries(FAULTS).map(([name, fault]) => {
    if (!("argument" in fault)) return [name, fault.summary];
    return [
      name + (typeof fault.argument === "number" ? `[=${fault.argument}]` : forms[fault.argument]),
      fault.summary,
    ];
  });
  return `${aligned(rows)}\n\nA column or subtree is an OID, or an attribute's name such as trkOperationalState.`;
}
