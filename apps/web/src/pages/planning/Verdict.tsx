import type { Basis } from "@trunkwatch/api/planning";
import type { ReactElement, ReactNode } from "react";
import { type Tone, ToneIcon } from "../../ui/marks.tsx";
import { BasisNote, Notes } from "./Answer.tsx";
import styles from "./planning.module.css";

interface VerdictProps {
  tone: Tone;
  title: string;
  basis: Basis;
  notes?: readonly string[];
  children?: ReactNode;
}

/** The answer in a sentence, before its details. */
export function Verdict({ tone, title, basis, notes = [], children }: VerdictProps): ReactElement {
  return (
    <section className={styles.verdict} data-tone={tone} aria-label="Answer">
      <h2 aria-live="polite">
        <ToneIcon tone={tone} /> {title}
      </h2>
      {children && <p>{children}</p>}
      <Notes notes={notes} />
      <BasisNote basis={basis} />
    </section>
  );
}
