import { SERVER_ID } from "@trunkwatch/api/alerts";
import type { Services } from "../../../network/services.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { MINUTE } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { AlertChanges } from "../changes.ts";
import { advance } from "../machine.ts";
import { type AlertData, liveAlerts, type ServerFault, worstSeverity } from "../store.ts";
import { suspectedFaultOf } from "./no-answer.ts";
import { onsetSlackMs } from "./relations.ts";

/** One silent switch is that switch's own fault. */
const FEWEST_SWITCHES = 2;
const FLAP_MS = 10 * MINUTE;
/** While last good addresses keep polling going, a resolver's hiccup is not worth an alert. */
const DNS_FOR_MS = 2 * MINUTE;

interface Finding extends Pick<AlertData, "name" | "summary" | "severity" | "outage"> {
  forMs: number;
  onsetAt?: number;
}

/** A switch that is alerted on as unreachable. */
interface Silent {
  view: SwitchView;
  alert: AlertData;
}

const firstOnset = (silent: readonly Silent[]): number =>
  silent.reduce((first, { alert }) => Math.min(first, alert.track.onsetAt), Infinity);

function linkFinding(polled: readonly SwitchView[], silent: readonly Silent[], open?: AlertData): Finding | undefined {
  if (polled.some((view) => view.reachability !== "pending" && suspectedFaultOf(view) === null)) return undefined;
  const unanswered = silent.filter(({ view }) => suspectedFaultOf(view) === "link");
  // Switches that were dead long before have their own incidents.
  const since =
    open?.track.state === "firing"
      ? open.track.onsetAt
      : unanswered.reduce((last, { alert }) => Math.max(last, alert.track.onsetAt), 0);
  const lost = unanswered.filter(({ view, alert }) => {
    return alert.track.onsetAt >= since - onsetSlackMs(view.record.settings.pollSeconds * 1000);
  });
  if (lost.length < FEWEST_SWITCHES) return undefined;
  return {
    name: "No switch answers",
    summary: `${lost.length} switches went silent together. Check this server's own link, route and firewall to the management network. The switches may well be carrying traffic.`,
    severity: worstSeverity(lost.map(({ alert }) => alert)),
    outage: true,
    forMs: 0,
    onsetAt: firstOnset(lost),
  };
}

function dnsFinding(polled: readonly SwitchView[], silent: readonly Silent[]): Finding | undefined {
  const failed = polled.flatMap(({ snapshot }) => (snapshot.status?.address?.failure ? snapshot.status.address : []));
  const onLastGood = failed.filter(({ address }) => address !== null).length;
  const [first] = failed;
  if (!first || (onLastGood === 0 && failed.length < FEWEST_SWITCHES)) return undefined;
  const lost = silent.filter(({ view }) => suspectedFaultOf(view) === "dns");
  const sentences = [
    `Cannot resolve ${first.host} (${first.failure})${failed.length > 1 ? ` and ${failed.length - 1} more` : ""}.`,
    onLastGood > 0 && `Polled at the last good address: ${onLastGood}.`,
    failed.length > onLastGood && `Not polled, for want of an address: ${failed.length - onLastGood}.`,
    "Check this server's resolver and the DNS records.",
  ];
  return {
    name: "DNS lookup failing",
    summary: sentences.filter(Boolean).join(" "),
    severity: worstSeverity([{ severity: "minor" }, ...lost.map(({ alert }) => alert)]),
    outage: lost.length > 0,
    forMs: lost.length > 0 ? 0 : DNS_FOR_MS,
  };
}

function record(
  fault: ServerFault,
  finding: Finding | undefined,
  before: AlertData | undefined,
  changes: AlertChanges,
): void {
  const { now } = changes;
  const step = advance(before?.track, finding ? "breach" : "clear", now, {
    forMs: finding?.forMs ?? 0,
    flapMs: FLAP_MS,
  });
  if (!finding) {
    if (before) changes.step(before, before, step, "recovered");
    return;
  }
  const { forMs: _forMs, onsetAt, ...words } = finding;
  if (step.track && onsetAt !== undefined && step.reason !== "unchanged")
    step.track = { ...step.track, onsetAt, startedAt: Math.min(step.track.startedAt, onsetAt) };
  const place = { switchId: SERVER_ID, switchName: "Trunkwatch server", kind: null, component: "Node", farEnd: null };
  changes.step(
    before,
    { id: before?.id ?? newId(), ...place, ...words, stale: false, serverFault: fault },
    step,
    "recovered",
  );
}

/** Raises and resolves the alerts about this server's own link and resolver. Answers whether any changed. */
export async function checkServer(
  { db, network }: Services,
  open: readonly AlertData[],
  now: number,
): Promise<boolean> {
  const polled = network.all().filter(({ reachability }) => reachability !== "paused");
  const silent = open.flatMap((alert): Silent[] => {
    const view = alert.kind === "switch" && alert.outage ? network.find(alert.switchId) : undefined;
    // A node that was added twice is still one switch.
    return view?.reachability === "unreachable" && alert.track.state === "firing" && !network.originalOf(view)
      ? [{ view, alert }]
      : [];
  });
  const live = new Map((await liveAlerts(db, SERVER_ID, now)).map((alert) => [alert.serverFault, alert]));
  const changes = new AlertChanges(now);
  record("link", linkFinding(polled, silent, live.get("link")), live.get("link"), changes);
  record("dns", dnsFinding(polled, silent), live.get("dns"), changes);
  if (changes.isEmpty) return false;
  await db.transaction().execute((transaction) => changes.write(transaction));
  return true;
}
