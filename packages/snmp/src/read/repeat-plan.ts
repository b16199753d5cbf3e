import type { WireMessage } from "../session/wire-message.ts";
import type { KnownRows } from "./known-rows.ts";
import { LEAST_REPETITIONS } from "./plan.ts";
import { FRAMING_BYTES } from "./sizes.ts";

export interface Room {
  bytes: number;
  canBulk: boolean;
  isV1: boolean;
}

/**
 * The steps of one request. A step asks for a column's row by its number, or, with the number after its last row, for
 * whatever follows the column. The steps from `runStart` on, `runLength` of them, are the repetitions of a GETBULK.
 */
export class RepeatPlan {
  readonly columns: number[] = [];
  readonly rows: number[] = [];
  steps = 0;
  runStart = 0;
  runLength = 0;

  constructor(
    private readonly known: KnownRows,
    private readonly isWanted: (column: number) => boolean,
  ) {}

  /** Plans as many steps from this one on as one reply can answer. */
  fill(firstColumn: number, firstRow: number, room: Room): void {
    const { known } = this;
    const { outer } = known.set;
    this.steps = this.runStart = this.runLength = 0;
    let [bytes, runStart, mayRepeat] = [0, 0, false];
    for (let column = firstColumn; column < outer.length; column++) {
      if (!this.isWanted(column)) continue;
      const rows = known.rowCount(column);
      const nameBytes = FRAMING_BYTES + (outer[column]?.bytes.length ?? 0);
      const instances = known.firstInstance[known.list[column] ?? 0] ?? 0;
      // The answer that ends the column before this one is then its first row, or shows that it has none.
      const followsOn = column > firstColumn && known.followsOn[column] === 1 && this.isWanted(column - 1);
      for (let row = column === firstColumn ? firstRow : Number(followsOn); row <= rows; row++) {
        const arcBytes = (known.instanceAt[instances + row + 1] ?? 0) - (known.instanceAt[instances + row] ?? 0);
        const askBytes =
          nameBytes +
          (row === 0 ? 0 : (known.instanceAt[instances + row] ?? 0) - (known.instanceAt[instances + row - 1] ?? 0));
        const answerBytes =
          row < rows ? nameBytes + arcBytes + (known.valueBytes[column] ?? 0) : (known.exitBytes[column] ?? 0);
        // Over v1 the end of the MIB fails a whole request.
        const isAlone = room.isV1 && answerBytes === 0;
        bytes += Math.max(askBytes, answerBytes);
        if (this.steps > 0 && (isAlone || bytes > room.bytes)) return;
        if (row === 0 || this.steps === 0) [runStart, mayRepeat] = [this.steps, room.canBulk];
        mayRepeat &&= outer[column]?.mayRepeat === true;
        this.columns[this.steps] = column;
        this.rows[this.steps++] = row;
        if (mayRepeat && this.steps - runStart > Math.max(this.runLength, LEAST_REPETITIONS - 1)) {
          this.runStart = runStart;
          this.runLength = this.steps - runStart;
        }
        if (isAlone) return;
      }
    }
  }

  /** Which of the reply's varbinds answers a step. */
  varbindOf(step: number): number {
    if (step < this.runStart) return step;
    return step < this.runStart + this.runLength
      ? step - this.runStart + this.steps - this.runLength
      : step - this.runLength;
  }

  write(message: WireMessage): Buffer {
    message.begin();
    for (let step = 0; step < this.runStart; step++) this.#ask(message, step);
    for (let step = this.runStart + this.runLength; step < this.steps; step++) this.#ask(message, step);
    if (this.runLength > 0) this.#ask(message, this.runStart);
    return message.finish(this.steps - this.runLength, this.runLength);
  }

  #ask(message: WireMessage, step: number): void {
    const { set, arcs, instanceAt, firstInstance, list } = this.known;
    const column = this.columns[step] ?? 0;
    const row = this.rows[step] ?? 0;
    const instance = (firstInstance[list[column] ?? 0] ?? 0) + row;
    const end = instanceAt[instance] ?? 0;
    message.add(set.outer[column]?.bytes ?? arcs, arcs, row === 0 ? end : (instanceAt[instance - 1] ?? 0), end);
  }
}
