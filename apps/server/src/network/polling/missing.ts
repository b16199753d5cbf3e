import { catalogOf, type Family } from "@trunkwatch/mib";
import type { Problem } from "@trunkwatch/snmp";

const MOST_NAMED = 6;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED).join(", ");
  return names.length > MOST_NAMED ? `${shown} and ${names.length - MOST_NAMED} more` : shown;
}

/** Adds to a problem's message which attributes it left incomplete or, where they are many, of which components. */
export function withMissingNamed(family: Family, problem: Problem): Problem {
  const attributes = (problem.columns ?? []).flatMap((oid) => catalogOf(family).locate(oid)?.attribute ?? []);
  if (attributes.length === 0) return problem;
  const classes = new Set(attributes.map(({ table }) => table.owner?.path.split(" ")[0] ?? table.name));
  const names = attributes.map(({ name }) => name);
  // One failing column takes the absent ones before it along, so the last name matters most.
  const span = `${names.length} attributes of ${listed([...classes])}, from ${names[0]} to ${names.at(-1)}`;
  const missing = names.length <= MOST_NAMED ? listed(names) : span;
  return { ...problem, message: `${problem.message} Not read in full: ${missing}.` };
}
