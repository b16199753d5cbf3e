import type { Routing } from "@trunkwatch/api/planning";
import type { RouteMatrix } from "@trunkwatch/api/planning-routes";
import { type KeyboardEvent, memo, type ReactElement, type SyntheticEvent, useMemo, useState } from "react";
import { formatNumber } from "../../format/quantity.ts";
import { type Band, bandsOf, describeCell, type Measure } from "./measures.ts";
import styles from "./routes.module.css";

/** With more columns than this, cells show their shade alone, so that the whole network is in view. */
const COLUMNS_WITH_FIGURES = 22;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface CellsProps {
  matrix: RouteMatrix;
  measure: Measure;
  routing: Routing["routing"];
  bands: readonly Band[];
  dense: boolean;
}

/** It handles no events, so that hovering does not redraw thousands of cells. Tab reaches one, and arrows the rest. */
const Rows = memo(
  ({ matrix: { sources, destinations, cells }, measure, routing, bands, dense }: CellsProps): ReactElement => {
    const firstColumn = destinations.findIndex(({ nodeId }) => nodeId !== sources[0]?.nodeId);
    return (
      <tbody>
        {sources.map((from, row) => (
          <tr key={from.nodeId}>
            <th scope="row" title={from.name}>
              {from.name}
            </th>
            {destinations.map((to, column) => {
              if (to.nodeId === from.nodeId) return <td key={to.nodeId} />;
              const cell = cells[row]?.[column];
              const value = cell ? measure.of(cell) : null;
              return (
                <td key={to.nodeId}>
                  <button
                    type="button"
                    tabIndex={row === 0 && column === firstColumn ? 0 : -1}
                    data-cell={`${row} ${column}`}
                    data-shade={
                      cell
                        ? (bands.findLast(({ from }) => value !== null && value >= from)?.shade ?? "unknown")
                        : "none"
                    }
                    aria-label={`${from.name} → ${to.name}: ${describeCell(cell, routing)}`}
                  >
                    {!cell ? "×" : (!dense || value === null) && formatNumber(value)}
                  </button>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    );
  },
);

function placeOf({ target }: SyntheticEvent): [row: number, column: number] | null {
  const [row, column] = (target instanceof HTMLElement && target.dataset.cell?.split(" ").map(Number)) || [];
  return row === undefined || column === undefined ? null : [row, column];
}

function moveFocus(event: KeyboardEvent): void {
  const [place, move] = [placeOf(event), MOVES[event.key]];
  if (!place || !move) return;
  event.preventDefault();
  // The second try steps over the diagonal.
  const at = (steps: number): HTMLElement | null =>
    event.currentTarget.querySelector(`[data-cell="${place[0] + steps * move[0]} ${place[1] + steps * move[1]}"]`);
  (at(1) ?? at(2))?.focus();
}

export function MatrixGrid({
  onOpen,
  ...props
}: Omit<CellsProps, "bands" | "dense"> & { onOpen: (from: string, to: string) => void }): ReactElement {
  const { matrix, measure } = props;
  const [readout, setReadout] = useState<string | null>(null);
  const bands = useMemo(
    () =>
      bandsOf(
        matrix.cells.flat().flatMap((cell) => (cell?.hops ? (measure.of(cell) ?? []) : [])),
        measure,
      ),
    [matrix, measure],
  );
  const dense = Math.max(matrix.destinations.length, matrix.sources.length) > COLUMNS_WITH_FIGURES;
  const read = (event: SyntheticEvent): void =>
    setReadout(placeOf(event) && (event.target as HTMLElement).getAttribute("aria-label"));
  function open(event: SyntheticEvent): void {
    const [row = -1, column = -1] = placeOf(event) ?? [];
    const [from, to] = [matrix.sources[row], matrix.destinations[column]];
    if (from && to) onOpen(from.nodeId, to.nodeId);
  }
  return (
    <>
      <div className={styles.key}>
        <ul aria-label="Legend">
          <li>{[measure.label, measure.unit].filter(Boolean).join(", ")}</li>
          {bands.map(({ from, shade }) => (
            <li key={shade} data-shade={shade}>
              ≥ {formatNumber(from)}
            </li>
          ))}
          <li data-shade="none">× no route</li>
        </ul>
        <span className={readout ? undefined : "muted"}>{readout ?? "Click a cell for its path and history"}</span>
      </div>
      <div className={styles.scroller}>
        <table
          className={styles.matrix}
          aria-label="Route matrix"
          data-dense={dense || undefined}
          onClick={open}
          onKeyDown={moveFocus}
          onPointerOver={read}
          onFocus={read}
        >
          <thead>
            <tr>
              <td className="muted">From ↓ to →</td>
              {matrix.destinations.map(({ nodeId, name }) => (
                <th key={nodeId} scope="col" title={name}>
                  <span>{name}</span>
                </th>
              ))}
            </tr>
          </thead>
          <Rows {...props} bands={bands} dense={dense} />
        </table>
      </div>
    </>
  );
}
