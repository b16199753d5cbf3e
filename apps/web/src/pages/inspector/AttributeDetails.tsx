import type { InspectedAttribute } from "@trunkwatch/api/inspector";
import type { ReactElement } from "react";
import { CopyText } from "./CopyText.tsx";
import styles from "./inspector.module.css";
import { gistOf } from "./sections.ts";

/** What a MIB browser would say of one value, or of the elements of one vector, matrix or list. */
export function AttributeDetails({ values }: { values: readonly InspectedAttribute[] }): ReactElement {
  return (
    <div className={styles.details}>
      <p>
        <code>{values[0]?.name}</code> <span className="muted">{values[0]?.syntax}</span>
      </p>
      {values.map(({ oid, label, index }) => (
        <div key={oid}>
          {index.length > 0 && <span className="muted">{index.join(", ")}</span>}
          <CopyText text={oid} what={`the OID of ${[label, ...index].join(" ")}`} />
        </div>
      ))}
    </div>
  );
}

/** Nortel's texts run to pages, so only one paragraph shows until the rest is asked for. */
export function Description({ text, whole }: { text: string | null; whole: boolean }): ReactElement | null {
  if (!text) return null;
  return (
    <p className={styles.description} data-whole={whole || undefined}>
      {whole ? text : gistOf(text)}
    </p>
  );
}
