import { BEFORE, BEYOND, locate, TAG } from "../session/wire.ts";
import type { WireMessage } from "../session/wire-message.ts";
import type { Column, NumberedRows, Postponement, SnmpValue } from "../types.ts";
import type { Batcher } from "./batcher.ts";
import { CHANGED, type KnownRows, UNRECOGNIZED } from "./known-rows.ts";
import { RepeatPlan } from "./repeat-plan.ts";

// Nearly every poll finds the rows of the poll before. A repeat proves that, as gaps.ts describes, by comparing the
// bytes of each reply with the instances that it expects. It handles nothing else: a column with any surprise is left
// to the sweep.

/** Each surprise wastes a request. After this many the sweep takes all that is left. */
const MOST_SURPRISES = 12;
const NO_SUCH_NAME = 2;

type State = "wanted" | "postponed" | "left" | "same" | "changed";

const EMPTY: Column = { complete: true, rows: new Map(), sameRows: true, sameValues: true };

/** Its rows are made only if somebody looks at them, which must be before the switch is read again. */
class RepeatedColumn implements Column, NumberedRows {
  readonly complete = true;
  readonly sameRows = true;
  readonly numbered = this;
  readonly count: number;
  readonly list: number;
  readonly #firstCell: number;
  #rows: Map<string, SnmpValue> | undefined;

  constructor(
    private readonly known: KnownRows,
    /** By list, shared by the columns of a read. */
    private readonly decoded: string[][],
    column: number,
    readonly sameValues: boolean,
    readonly lagMs: number | undefined,
  ) {
    this.count = known.rowCount(column);
    this.list = known.list[column] ?? 0;
    this.#firstCell = known.firstCell[column] ?? 0;
  }

  instances(): readonly string[] {
    const instances = this.decoded[this.list] ?? this.known.instancesOf(this.list, this.count);
    this.decoded[this.list] = instances;
    return instances;
  }

  value(row: number): SnmpValue {
    return this.known.value(this.#firstCell + row);
  }

  get rows(): Map<string, SnmpValue> {
    this.#rows ??= new Map(this.instances().map((instance, row) => [instance, this.value(row)]));
    return this.#rows;
  }
}

export class Repeat {
  /** How many values the agent sent. */
  values = 0;
  readonly #states: State[] = [];
  readonly #lags: (number | undefined)[] = [];
  readonly #instances: string[][] = [];
  readonly #plan: RepeatPlan;
  /** The step that is to be answered next. */
  #column = 0;
  #row = 0;
  #hasChanged = false;
  #lagMs: number | undefined;
  #surprises = 0;

  constructor(
    private readonly known: KnownRows,
    private readonly postponed: Postponement | undefined,
  ) {
    for (const [column, { oid }] of known.set.outer.entries()) {
      const canWait = postponed !== undefined && known.hasValues(column) && postponed.columns.has(oid);
      this.#states.push(known.list[column] === -1 ? "left" : canWait ? "postponed" : "wanted");
      this.#lags.push(undefined);
    }
    this.#plan = new RepeatPlan(known, (column) => this.#states[column] === "wanted");
  }

  async run(batcher: Batcher, message: WireMessage, lagMs: (() => number) | undefined): Promise<void> {
    await this.#readWanted(batcher, message, lagMs);
    if (this.#states.includes("postponed") && !this.#mayPostpone()) {
      // Whatever the first pass did not reach is the sweep's, and then so are these.
      const state = this.#states.includes("wanted") ? "left" : "wanted";
      for (const [column, was] of this.#states.entries()) if (was === "postponed") this.#states[column] = state;
      if (state === "wanted") await this.#readWanted(batcher, message, lagMs);
    }
    this.known.tidy();
  }

  #mayPostpone(): boolean {
    const { outer } = this.known.set;
    const isWitness = (column: number): boolean => this.postponed?.unlessChanged.has(outer[column]?.oid ?? "") === true;
    return (
      this.#surprises === 0 &&
      !this.#states.some((state, column) => state === "wanted" || (state === "changed" && isWitness(column)))
    );
  }

  async #readWanted(batcher: Batcher, message: WireMessage, lagMs: (() => number) | undefined): Promise<void> {
    const plan = this.#plan;
    const room = { bytes: batcher.mostBytes, canBulk: batcher.canBulk, isV1: batcher.isV1 };
    this.#moveTo(0);
    while (this.#column < this.#states.length && this.#surprises < MOST_SURPRISES) {
      plan.fill(this.#column, this.#row, room);
      if (!(await batcher.sendWritten(plan.write(message), message, plan.runLength > 0))) break;
      this.#lagMs = lagMs?.();
      if (message.errorStatus === 0) this.#takeReply(message);
      else if (message.errorStatus === NO_SUCH_NAME && plan.steps === 1 && room.isV1)
        this.#takeAnswer(message, undefined);
      else break;
    }
  }

  /** For each column, what was found, or nothing if it is left to the sweep. */
  columns(): (Column | undefined)[] {
    return this.#states.map((state, column) => {
      if (state === "left" || state === "wanted") return undefined;
      const rows = this.known.rowCount(column);
      if (state !== "postponed") this.values += rows;
      return rows === 0
        ? EMPTY
        : new RepeatedColumn(this.known, this.#instances, column, state !== "changed", this.#lags[column]);
    });
  }

  #moveTo(first: number): void {
    let column = first;
    while (column < this.#states.length && this.#states[column] !== "wanted") column++;
    this.#column = column;
    this.#row = 0;
    this.#hasChanged = false;
  }

  #takeReply(message: WireMessage): void {
    const plan = this.#plan;
    const singles = plan.steps - plan.runLength;
    // A reply may lack repetitions at its end. With anything else amiss, no answer can be matched to its question.
    if (message.varbinds < Math.max(1, singles) || message.varbinds > plan.steps) this.#surprises = MOST_SURPRISES;
    for (let step = 0; step < plan.steps && this.#surprises < MOST_SURPRISES; step++) {
      const varbind = plan.varbindOf(step);
      if (varbind >= message.varbinds || plan.columns[step] !== this.#column || plan.rows[step] !== this.#row) {
        if (2 * step < plan.steps) this.#surprises++;
        return;
      }
      const isEnd = message.reply[message.spans[4 * varbind + 1] ?? 0] === TAG.endOfMibView;
      if (!this.#takeAnswer(message, isEnd ? undefined : varbind)) return;
    }
  }

  /** Takes the answer to the present step, or the end of the MIB. False if the steps that were planned after it are void. */
  #takeAnswer(message: WireMessage, varbind: number | undefined): boolean {
    const { known } = this;
    for (let isAsked = true; this.#column < this.#states.length; isAsked = false) {
      const column = this.#column;
      const isRowDue = this.#row < known.rowCount(column);
      if (isRowDue && varbind !== undefined && this.#takeRow(message, varbind)) return true;
      const place = varbind === undefined ? BEYOND : this.#locate(message, varbind);
      if (place === BEFORE && !isAsked) return true;
      if (place !== BEYOND || isRowDue) return this.#leaveToSweep();
      this.#states[column] = this.#hasChanged ? "changed" : "same";
      this.#moveTo(column + 1);
    }
    return true;
  }

  #locate({ reply, spans }: WireMessage, varbind: number): number {
    const column = this.known.set.outer[this.#column]?.bytes ?? reply;
    return locate(reply, spans[4 * varbind] ?? 0, spans[4 * varbind + 1] ?? 0, column);
  }

  /** Whether the varbind is the row that is due, with a plain value. */
  #takeRow({ reply, spans }: WireMessage, varbind: number): boolean {
    const { known } = this;
    const { arcs } = known;
    const column = this.#column;
    const name = known.set.outer[column]?.bytes ?? arcs;
    const instance = (known.firstInstance[known.list[column] ?? 0] ?? 0) + this.#row;
    const from = known.instanceAt[instance] ?? 0;
    const to = known.instanceAt[instance + 1] ?? 0;
    let at = spans[4 * varbind] ?? 0;
    if (spans[4 * varbind + 1] !== at + name.length + to - from) return false;
    for (let byte = 0; byte < name.length; byte++) if (reply[at++] !== name[byte]) return false;
    for (let byte = from; byte < to; byte++) if (reply[at++] !== arcs[byte]) return false;

    const start = spans[4 * varbind + 2] ?? 0;
    const end = spans[4 * varbind + 3] ?? 0;
    const taken = known.take((known.firstCell[column] ?? 0) + this.#row, reply[at] ?? 0, reply, start, end);
    if (taken === UNRECOGNIZED) return false;
    if (taken === CHANGED) {
      this.#hasChanged = true;
      // A counter grows. Its column's size is kept up with it, or replies would become too big.
      if (end - start <= 5 && end - start > (known.valueBytes[column] ?? 0)) known.valueBytes[column] = end - start;
    }
    if (this.#row++ === known.rowCount(column) >> 1) this.#lags[column] = this.#lagMs && Math.round(this.#lagMs);
    return true;
  }

  /** The columns of a table gain and lose rows together. */
  #leaveToSweep(): false {
    const { list } = this.known;
    const first = this.#column;
    const end = this.known.rowCount(first) > 0 ? list.length : first + 1;
    for (let column = first; column < end; column++) if (list[column] === list[first]) this.#states[column] = "left";
    this.#surprises++;
    this.#moveTo(first + 1);
    return false;
  }
}
