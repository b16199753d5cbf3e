import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import type { ServerFault } from "../store.ts";

const FAULTS: Partial<Record<string, ServerFault>> = { timeout: "link", network: "link", unknownHost: "dns" };
/** Each round of rereads asks this many switches for each one that is silent so far. */
const WITNESSES_PER_SILENT = 3;

/** The fault of the server's that could explain a switch's silence. Null if anything answered, even to refuse. */
export function suspectedFaultOf({ reachability, snapshot }: SwitchView): ServerFault | null {
  if (reachability !== "unreachable") return null;
  return snapshot.status?.lastPoll.problems.flatMap(({ code }) => FAULTS[code] ?? [])[0] ?? null;
}

/** Returns the function that names the switches to ask whether the server's own link worked after a time. */
export function linkWitnesses(views: readonly SwitchView[]): (since: number) => string[] {
  const answering = views.filter(({ reachability }) => reachability === "reachable");
  const lastAnswerAt = answering.reduce((last, { snapshot }) => Math.max(last, snapshot.status?.lastAnswerAt ?? 0), 0);
  const silent = views.filter((view) => suspectedFaultOf(view) === "link").length;
  const witnesses = answering.slice(0, WITNESSES_PER_SILENT * silent).map(({ id }) => id);
  return (since) => (lastAnswerAt >= since ? [] : witnesses);
}
