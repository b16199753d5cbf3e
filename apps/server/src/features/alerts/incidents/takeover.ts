import type { AlertChanges } from "../changes.ts";
import { type AlertData, activeSilence, rankOf, type StoredAlert } from "../store.ts";
import type { Incident } from "./group.ts";

type Severity = StoredAlert["incidentSeverity"];

/** An alert that comes back under a new id has the same key. */
export const recurrenceKey = ({ switchId, component, rule, trap, serverFault }: AlertData): string =>
  `${switchId} ${component} ${rule?.id ?? trap?.alarm.faultCode ?? serverFault}`;

const isGraver = (severity: Severity, than: StoredAlert): boolean => rankOf(severity) < rankOf(than.incidentSeverity);

/** Whether the head has more to tell than someone saw who looked at `former`. */
const isNews = ({ data }: StoredAlert, severity: Severity, former: StoredAlert): boolean =>
  isGraver(severity, former) || (data.outage && !former.data.outage);

/** The heads that the members had until this pass. */
function formerHeads({ head, members }: Incident, known: ReadonlyMap<string, StoredAlert>): StoredAlert[] {
  const heads = members.flatMap((member) => (member.causeId === null ? member : (known.get(member.causeId) ?? [])));
  return [...new Set(heads)].filter(({ data }) => data.id !== head.data.id);
}

function passHandover(head: StoredAlert, formers: readonly StoredAlert[], changes: AlertChanges): void {
  for (const { handover } of formers) {
    const { assignee, ticket, lastComment } = head.handover;
    if (!assignee && handover.assignee) changes.note(head.data.id, "assigned", handover.assignee);
    if (!ticket && handover.ticket) changes.note(head.data.id, "ticket", handover.ticket);
    if (handover.assignee || handover.ticket || handover.lastComment)
      changes.setHandover(head, {
        assignee: assignee ?? handover.assignee,
        ticket: ticket ?? handover.ticket,
        lastComment: lastComment ?? handover.lastComment,
      });
  }
}

function moveSilence(from: StoredAlert, to: StoredAlert, changes: AlertChanges): void {
  changes.setSilence(to.data.id, from.silence);
  changes.setSilence(from.data.id, null);
  changes.note(to.data.id, "silenced", `Carried over from ${from.data.name}`);
  [to.silence, from.silence] = [from.silence, null];
}

export interface EarlierAlerts {
  /** By id: the alerts that open ones name as their causes. */
  causes: ReadonlyMap<string, StoredAlert>;
  /** By `recurrenceKey`: resolved alerts whose silence still runs. */
  silenced: ReadonlyMap<string, StoredAlert>;
}

/**
 * What operators did stays with the incident when a better explanation takes over as head. An acknowledgement and a
 * silence cover it only as it was: they end when it becomes graver. Call this before the memberships are stored.
 */
export function reviewTakeover(
  incident: Incident,
  severity: Severity,
  { causes, silenced }: EarlierAlerts,
  changes: AlertChanges,
): void {
  const { head, members } = incident;
  const { id, track } = head.data;
  const { now } = changes;
  passHandover(head, formerHeads(incident, causes), changes);
  if ((head.acknowledgement || activeSilence(head, now)) && isGraver(severity, head)) {
    changes.escalate(id, `The incident went from ${head.incidentSeverity} to ${severity}`);
    [head.acknowledgement, head.silence] = [null, null];
    return;
  }

  // Where two incidents merge, the one that nobody had taken up must not pass for attended.
  const isNewHead = head.causeId === null && track.firings <= 1 && !members.some(({ causeId }) => causeId === id);
  const formers = members.filter(
    (member) => isNewHead && member !== head && member.causeId === null && !isNews(head, severity, member),
  );
  const acknowledged = formers.find(({ acknowledgement }) => (acknowledgement?.at ?? Infinity) <= (track.firedAt ?? 0));
  if (!head.acknowledgement && acknowledged?.acknowledgement) {
    const { acknowledgement, data } = acknowledged;
    changes.setAcknowledgement(id, acknowledgement);
    changes.note(id, "acknowledged", `Carried over from ${data.name}`, acknowledgement.by);
    head.acknowledgement = acknowledgement;
  }

  const earlier = silenced.get(recurrenceKey(head.data));
  const quiet = earlier && !isNews(head, severity, earlier) ? earlier : formers.find((one) => activeSilence(one, now));
  if (quiet && !activeSilence(head, now)) moveSilence(quiet, head, changes);
}
