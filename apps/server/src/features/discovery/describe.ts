import type { DiscoveredDevice, Discovery, DiscoverySummary } from "@trunkwatch/api/discovery";
import type { Services } from "../../network/services.ts";
import { isSameNode } from "../../network/snapshots/same-node.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { unpolledNeighbours } from "./neighbours.ts";
import { type Answer, type DiscoveryRow, loadResults, settingsOf } from "./store.ts";

export function summaryOf(row: DiscoveryRow): DiscoverySummary {
  const { id, status, total, scanned } = row;
  const { addresses, namePattern, port } = settingsOf(row);
  const startedAt = isoTime(row.started_at);
  return { id, status, done: status !== "running", startedAt, addresses, namePattern, port, total, scanned };
}

/** Makes the function that finds the switch of an answer: by the node itself, or else by its address. */
function switchFinder(views: readonly SwitchView[], port: number): (answer: Answer) => SwitchView | undefined {
  const candidates = new Map<string, SwitchView[]>();
  for (const view of views) {
    const { record, snapshot, nodeName } = view;
    const hosts = record.settings.port === port ? [record.settings.host, snapshot.status?.address?.address] : [];
    for (const key of [`node ${nodeName?.toUpperCase()}`, ...new Set(hosts)]) {
      if (key) candidates.set(key, [...(candidates.get(key) ?? []), view]);
    }
  }
  return (answer) => {
    const name = answer.identity?.nodeName;
    const namesakes = candidates.get(`node ${name?.toUpperCase()}`) ?? [];
    // An SNMP proxy serves several nodes at one address.
    const mayBeIt = ({ nodeName, snapshot }: SwitchView): boolean =>
      nodeName === null || nodeName === name || snapshot.status?.otherNode === name;
    return (
      namesakes.find(({ snapshot }) => snapshot.status && isSameNode(answer, snapshot.status)) ??
      [answer.host, answer.address].flatMap((host) => candidates.get(host) ?? []).find(mayBeIt)
    );
  };
}

/** Gives each answer the first one that came from the same node. */
function withFirstOfNode(answers: readonly Answer[]): [answer: Answer, first: Answer][] {
  const firstsByName = new Map<string, Answer[]>();
  return answers.map((answer) => {
    if (!answer.identity) return [answer, answer];
    const firsts = firstsByName.get(answer.identity.nodeName) ?? [];
    const first = firsts.find((earlier) => isSameNode(earlier, answer));
    if (!first) firstsByName.set(answer.identity.nodeName, [...firsts, answer]);
    return [answer, first ?? answer];
  });
}

/** What is known and what is new is judged now, not when it was found. */
export async function describeDiscovery(services: Services, row: DiscoveryRow): Promise<Discovery> {
  const summary = summaryOf(row);
  const results = await loadResults(services.db, row.id);
  const answers = withFirstOfNode(results.filter((result) => result.status !== "failed"));
  const neighbours = new Set((await unpolledNeighbours(services)).map(({ nodeName }) => nodeName));
  const switchOf = switchFinder(services.network.all(), summary.port);
  const switchIds = new Map<Answer, string>();
  for await (const [answer, first] of paced(answers)) {
    const known = answer.identity && switchOf(answer);
    if (known) switchIds.set(first, known.id);
  }

  const items = answers.map(([answer, first]): DiscoveredDevice => {
    const { host, identity, description, version } = answer;
    const switchId = switchIds.get(first) ?? null;
    const duplicateOf = switchId || first === answer ? null : first.host;
    const passportStatus = switchId ? "known" : duplicateOf ? "duplicate" : "new";
    return {
      host,
      status: answer.status === "passport" ? passportStatus : answer.status,
      nodeName: identity?.nodeName ?? null,
      model: identity?.model ?? null,
      description,
      version,
      communityNumber: answer.communityIndex + 1,
      switchId,
      duplicateOf,
      isNeighbour: !switchId && neighbours.has(identity?.nodeName.toUpperCase() ?? ""),
    };
  });
  return { ...summary, items, failures: results.filter((result) => result.status === "failed") };
}
