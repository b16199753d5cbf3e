import type { ReactElement, ReactNode } from "react";
import { UNKNOWN } from "../format/quantity.ts";
import styles from "./Facts.module.css";
import { Term } from "./Term.tsx";

export interface Fact {
  label: string;
  help?: string;
  value: ReactNode;
  /** A quiet line under a figure. */
  note?: ReactNode;
}

/** Labels and values, one pair a line. */
export function Facts({ facts }: { facts: readonly Fact[] }): ReactElement {
  return <FactList facts={facts} className={styles.facts} />;
}

/** The few figures that a page is about, large, in one strip. */
export function Figures({ facts }: { facts: readonly Fact[] }): ReactElement {
  return <FactList facts={facts} className={styles.figures} />;
}

function FactList({ facts, className }: { facts: readonly Fact[]; className?: string }): ReactElement {
  return (
    <dl className={className}>
      {facts.map(({ label, help, value, note }) => (
        <div key={label}>
          <dt>
            <Term help={help}>{label}</Term>
          </dt>
          <dd className={styles.value}>{value ?? <span className="muted">{UNKNOWN}</span>}</dd>
          {note && <dd className={styles.note}>{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
