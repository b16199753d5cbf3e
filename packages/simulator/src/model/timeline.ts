import { CONDITION_KINDS, type Condition, type ConditionKind } from "./condition.ts";

export interface ScheduledCondition {
  kind: ConditionKind;
  target: object;
  /** For the kinds that have one. Where several overlap, the last to be added counts. */
  value?: number;
  from: number;
  /** In milliseconds; Infinity until someone ends it. */
  lasts: number;
  every?: number;
}

/** A stretch of time in which the condition does not change. */
export interface Epoch {
  index: number;
  from: number;
  until: number;
  condition: Condition;
}

interface Entry extends ScheduledCondition {
  /** When an occurrence was ended by hand, by its start. */
  endedEarly: Map<number, number>;
}

/** Whether it is going on at `time`, which occurrence that is, and when that next changes. */
function phaseOf(happening: Entry, time: number): { active: boolean; start: number; changesAt: number } {
  const { from, lasts, every, endedEarly } = happening;
  if (time < from) return { active: false, start: from, changesAt: from };
  const start = every ? from + Math.floor((time - from) / every) * every : from;
  const end = endedEarly.get(start) ?? start + lasts;
  return { active: time < end, start, changesAt: time < end ? end : start + (every ?? Infinity) };
}

/** The network's past and future, cut into epochs as far ahead as anyone has asked. */
export class Timeline {
  readonly #happenings: Entry[] = [];
  readonly #conditions = new Map<string, Condition>();
  readonly #targetIds = new Map<object, number>();
  readonly #epochs: Epoch[] = [];

  add(happening: ScheduledCondition): void {
    this.#happenings.push({ ...happening, endedEarly: new Map() });
    this.#forgetAfter(happening.from);
  }

  /** Ends whatever of this kind is going on at the target. A recurring happening still comes again. */
  end(kind: ScheduledCondition["kind"], target: object, time: number): void {
    for (const happening of this.#happenings) {
      const { active, start } = phaseOf(happening, time);
      if (active && happening.kind === kind && happening.target === target) happening.endedEarly.set(start, time);
    }
    this.#forgetAfter(time);
  }

  at(time: number): Epoch {
    const epochs = this.#epochs;
    let last = epochs.at(-1) ?? this.#append(-Infinity);
    while (last.until <= time) last = this.#append(last.until);
    return time >= last.from ? last : (epochs.findLast(({ from }) => from <= time) ?? last);
  }

  /** Undefined past the last epoch that has been asked for. */
  epoch(index: number): Epoch | undefined {
    return this.#epochs[index];
  }

  /** The past stays as it was, so that no counter ever runs backwards. */
  #forgetAfter(time: number): void {
    while ((this.#epochs.at(-1)?.from ?? -Infinity) > time) this.#epochs.pop();
    const last = this.#epochs.at(-1);
    if (last) last.until = Math.min(last.until, time);
  }

  #append(from: number): Epoch {
    const phases = this.#happenings.map((happening) => phaseOf(happening, from));
    const until = phases.reduce((soonest, { changesAt }) => Math.min(soonest, changesAt), Infinity);
    const condition = this.#conditionOf(this.#happenings.filter((_, position) => phases[position]?.active));
    const epoch = { index: this.#epochs.length, from, until, condition };
    this.#epochs.push(epoch);
    return epoch;
  }

  /** Equal conditions are one object, so that what follows from one is worked out once. */
  #conditionOf(active: readonly ScheduledCondition[]): Condition {
    const ids = this.#targetIds;
    for (const { target } of active) ids.set(target, ids.get(target) ?? ids.size);
    const key = [...new Set(active.map(({ kind, target, value }) => `${kind}${ids.get(target)}=${value}`))].join();
    const targets = (wanted: ConditionKind): Map<object, number> =>
      new Map(active.filter(({ kind }) => kind === wanted).map(({ target, value = 1 }) => [target, value]));
    const condition =
      this.#conditions.get(key) ??
      (Object.fromEntries(CONDITION_KINDS.map((kind) => [kind, targets(kind)])) as unknown as Condition);
    this.#conditions.set(key, condition);
    return condition;
  }
}
