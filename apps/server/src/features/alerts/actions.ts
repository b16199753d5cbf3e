import type { Services } from "../../network/services.ts";
import { lockSwitches } from "../../network/switches/store.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { AlertChanges, REGROUP, type Remark } from "./changes.ts";
import { alertsById, type StoredAlert } from "./store.ts";

export const noSuchAlert = (): HttpError => new HttpError(404, "There is no such alert");

/** What an operator does to an alert. */
export interface Action {
  /** `open` passes over resolved alerts. `incident` takes those too, and a symptom's head in its place. */
  target: "open" | "incident";
  /** Answers whether it changed anything. */
  apply(alert: StoredAlert, changes: AlertChanges, remark: Remark): boolean;
}

/** Acts on all of the alerts or, if one refuses, on none. Answers how many changed. */
export async function act(
  { db, bus, clock }: Services,
  { target, apply }: Action,
  ids: readonly string[],
  remark: Remark,
): Promise<number> {
  const changed = await db.transaction().execute(async (transaction) => {
    const named = await alertsById(transaction, ids);
    if (named.length === 0) throw noSuchAlert();
    const targetIds = named.map(({ data, causeId }) => (target === "incident" && causeId) || data.id);
    await lockSwitches(
      transaction,
      (await alertsById(transaction, targetIds)).map(({ data }) => data.switchId),
    );
    const changes = new AlertChanges(clock.now());
    const changed = (await alertsById(transaction, targetIds))
      .filter(({ data }) => target === "incident" || data.track.state !== "resolved")
      .filter((alert) => apply(alert, changes, remark));
    await changes.write(transaction);
    return changed;
  });
  for (const switchId of new Set(changed.map(({ data }) => data.switchId)))
    bus.publish({ topics: [REGROUP], switchId });
  if (changed.length > 0) bus.publish({ topics: ["alerts"] });
  return changed.length;
}

export const acknowledge: Action = {
  target: "open",
  apply({ data }, changes, { actor, comment }) {
    changes.setAcknowledgement(data.id, { at: changes.now, by: actor ?? "", comment });
    changes.note(data.id, "acknowledged", comment, actor);
    return true;
  },
};

export const unacknowledge: Action = {
  target: "open",
  apply({ data, acknowledgement }, changes, { actor, comment }) {
    if (!acknowledgement) return false;
    changes.setAcknowledgement(data.id, null);
    changes.note(data.id, "unacknowledged", comment, actor);
    return true;
  },
};

export const clearByHand: Action = {
  target: "open",
  apply({ data }, changes, remark) {
    if (!data.trap)
      throw new HttpError(409, "Only a switch's alarm can be cleared by hand. A rule's alert would fire again at once");
    changes.close(data, "clearedByHand", remark);
    return true;
  },
};

export const addComment: Action = {
  target: "incident",
  apply(alert, changes, { actor, comment }) {
    if (comment === null) return false;
    changes.setHandover(alert, { lastComment: { by: actor ?? "", at: changes.now, text: comment } });
    changes.note(alert.data.id, "commented", comment, actor);
    return true;
  },
};

/** Sets the assignee or the ticket. A comment that comes with it is added as any other. */
export function setField(field: "assignee" | "ticket", value: string | null): Action {
  return {
    target: "incident",
    apply(alert, changes, remark) {
      const isNew = alert.handover[field] !== value;
      if (isNew) {
        changes.setHandover(alert, { [field]: value });
        changes.note(alert.data.id, field === "assignee" ? "assigned" : "ticket", value, remark.actor);
      }
      return addComment.apply(alert, changes, remark) || isNew;
    },
  };
}

/** Assigns it to the caller, and acknowledges it if nobody has. */
export const take: Action = {
  target: "incident",
  apply(alert, changes, remark) {
    const needsAcknowledging = !alert.acknowledgement && alert.data.track.state !== "resolved";
    if (needsAcknowledging) acknowledge.apply(alert, changes, { ...remark, comment: null });
    return setField("assignee", remark.actor).apply(alert, changes, remark) || needsAcknowledging;
  },
};

export function silenceFor(minutes: number): Action {
  const duration = minutes % 60 === 0 ? `${minutes / 60} h` : `${minutes} min`;
  return {
    target: "open",
    apply({ data }, changes, { actor, comment }) {
      changes.setSilence(data.id, { by: actor ?? "", until: changes.now + minutes * MINUTE });
      changes.note(data.id, "silenced", `For ${duration}${comment ? `: ${comment}` : ""}`, actor);
      return true;
    },
  };
}

export const unsilence: Action = {
  target: "open",
  apply(alert, changes, { actor, comment }) {
    if (!alert.silence || alert.silence.until <= changes.now) return false;
    changes.setSilence(alert.data.id, null);
    changes.note(alert.data.id, "unsilenced", comment, actor);
    return true;
  },
};
