import type { ReactElement, ReactNode } from "react";
import styles from "./Panel.module.css";
import { Term } from "./Term.tsx";

interface PanelProps {
  title?: string;
  help?: string;
  /** Quiet text after the title, such as a count. */
  note?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table or a map that runs to the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, help, note, actions, flush, children }: PanelProps): ReactElement {
  return (
    <section className={styles.panel} aria-label={title}>
      {title && (
        <div className={styles.header}>
          <h2>
            <Term help={help}>{title}</Term>
          </h2>
          {note && <span className={styles.note}>{note}</span>}
          {actions && <div className={styles.actions}>{actions}</div>}
        </div>
      )}
      <div className={flush ? styles.flush : styles.body}>{children}</div>
    </section>
  );
}

/** Panels side by side, as many as fit at `minWidth` pixels each. */
export function Columns({ minWidth = 440, children }: { minWidth?: number; children: ReactNode }): ReactElement {
  return (
    <div
      className={styles.columns}
      style={{ gridTemplateColumns: `repeat(auto-fit, minmax(min(${minWidth}px, 100%), 1fr))` }}
    >
      {children}
    </div>
  );
}
