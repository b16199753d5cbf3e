import type { SwitchView } from "../snapshots/switch-view.ts";
import { intervalMs, slotStart } from "../switches/timetable.ts";

/** On a busy server one of these polls still starts now and then. That takes a twentieth of its time, or half once one is late. */
const LONGEST_GAP_MS = { inTime: 2000, late: 200 };

/** Whether this server knows the switch's rows. Finding them makes a poll cost ten times as much. */
const hasKnownRows = (view: SwitchView): boolean => view.snapshot.state !== undefined && !view.isInherited("state");

/** Switches whose poll is outside the timetable, because they were added or edited or the server has restarted. */
export class Backlog {
  /** These were being watched, so they go first, and each has a time after which its poll is late. */
  readonly #dueTimes = new Map<string, number>();
  readonly #added = new Set<string>();
  #lastStart = Number.NEGATIVE_INFINITY;

  /** Answers the time from which the poll must not wait here any more: an edit never costs a switch its regular poll. */
  add(view: SwitchView, now: number): number | undefined {
    const { id, record, snapshot } = view;
    if (!snapshot.status) {
      this.#added.add(id);
      return undefined;
    }
    const latest = now + intervalMs(record, "state");
    const dueAt = Math.min(
      this.#dueTimes.get(id) ?? latest,
      hasKnownRows(view) ? slotStart(record, "state", latest) : latest,
    );
    this.#dueTimes.set(id, dueAt);
    return hasKnownRows(view) ? dueAt : undefined;
  }

  /** Answers the poll's due time, if it had one. */
  remove(id: string): number | undefined {
    const dueAt = this.#dueTimes.get(id);
    this.#dueTimes.delete(id);
    this.#added.delete(id);
    return dueAt;
  }

  /** The switch to poll now, if any. The caller removes it. */
  next(now: number, hasSpareTime: boolean): string | undefined {
    const [[id, dueAt] = []] = this.#dueTimes;
    const first = id ?? this.#added.values().next().value;
    const gapMs = dueAt !== undefined && dueAt <= now ? LONGEST_GAP_MS.late : LONGEST_GAP_MS.inTime;
    if (first === undefined || (!hasSpareTime && Math.abs(now - this.#lastStart) < gapMs)) return undefined;
    this.#lastStart = now;
    return first;
  }
}
