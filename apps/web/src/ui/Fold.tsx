import { type ReactElement, type ReactNode, useState } from "react";
import styles from "./Fold.module.css";

/** One line that opens to its content, which is not loaded until then. `note` says what is inside. */
export function Fold({
  title,
  note,
  children,
}: {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details className={styles.fold} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <b>{title}</b> <span className="muted">{note}</span>
      </summary>
      {open && <div className={styles.content}>{children}</div>}
    </details>
  );
}
