import type { TopologyLink } from "@trunkwatch/api/topology";
import type { ReactElement, ReactNode } from "react";
import { formatNumber } from "../../format/quantity.ts";
import type { Palette } from "./colouring.ts";
import drawing from "./Drawing.module.css";
import { BadgeMark } from "./Drawing.tsx";
import styles from "./Map.module.css";
import { isOut } from "./words.ts";

const LINE = "M0 10h26";
const BADGES = [
  ["down", "Down"],
  ["troubled", "Troubled"],
  ["locked", "Locked"],
  ["unknown", "Unknown"],
] as const;

function Key({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <li>
      <svg viewBox="0 0 26 20" aria-hidden>
        {children}
      </svg>
      {label}
    </li>
  );
}

/** The colour scale, and those marks that the map has on it now. */
export function Legend({ palette, links }: { palette: Palette; links: readonly TopologyLink[] }): ReactElement {
  const centre = { x: 13, y: 10 };
  const unmeasured = (link: TopologyLink): boolean =>
    !isOut(link) && !link.stale && link.ends.some((end) => palette.figureOf(link, end) === null);
  return (
    <ul className={`${styles.legend} ${drawing.drawing}`} aria-label="Legend">
      <li className={styles.scale}>
        <span>{[palette.label, palette.unit].filter(Boolean).join(", ")}</span>
        <span className={styles.bands}>
          {palette.bands.map(({ from, shade }) => (
            <span key={shade} data-shade={shade}>
              {formatNumber(from)}
            </span>
          ))}
        </span>
      </li>
      {palette.directed && (
        <Key label="Direction">
          <g data-shade="2">
            <path className={drawing.half} d="M0 10h17" strokeWidth={3.5} />
            <path className={drawing.arrow} d="M16 5v10l10-5z" />
          </g>
        </Key>
      )}
      {links.some(({ type }) => type === "pnni") && (
        <Key label="PNNI">
          <path data-shade="2" className={drawing.half} d={LINE} strokeWidth={1.25} />
        </Key>
      )}
      {links.some(unmeasured) && (
        <Key label="No figure">
          <g data-shade="none">
            <path className={drawing.half} d={LINE} strokeWidth={3} />
          </g>
        </Key>
      )}
      {links.some(({ stale }) => stale) && (
        <Key label="Stale">
          <path className={drawing.stale} d="M2 10h24" strokeWidth={3} />
        </Key>
      )}
      {BADGES.filter(([badge]) => links.some(({ health }) => health === badge)).map(([badge, label]) => (
        <Key key={badge} label={label}>
          <BadgeMark badge={badge} centre={centre} />
        </Key>
      ))}
      {links.some(({ disagreements }) => disagreements.length > 0) && (
        <Key label="Ends disagree">
          <BadgeMark badge="disagree" centre={centre} />
        </Key>
      )}
    </ul>
  );
}
