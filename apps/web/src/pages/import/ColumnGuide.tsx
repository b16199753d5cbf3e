import { Fragment, type ReactElement } from "react";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./import.module.css";

interface ColumnGuideProps {
  /** What each column holds, by its header. */
  columns: Record<string, string>;
  /** Other headers that are understood. */
  examples: string;
}

export function ColumnGuide({ columns, examples }: ColumnGuideProps): ReactElement {
  return (
    <Panel title="Columns">
      <dl className={styles.guide}>
        {Object.entries(columns).map(([header, meaning]) => (
          <Fragment key={header}>
            <dt>{header}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
      <p className="muted">
        Columns may be in any order and case. Common headers such as {examples} are understood, and other columns are
        ignored.
      </p>
    </Panel>
  );
}
