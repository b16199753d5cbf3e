import type { InspectedAttribute } from "@trunkwatch/api/inspector";
import type { ReactElement } from "react";
import { CopyText } from "./CopyText.tsx";
import styles from "./inspector.module.css";

/** What a MIB browser would say of one value. */
export function AttributeDetails({ attribute }: { attribute: InspectedAttribute }): ReactElement {
  return (
    <div className={styles.details}>
      <p>
        <code>{attribute.name}</code> <span className="muted">{attribute.syntax}</span>
      </p>
      <CopyText text={attribute.oid} what={`the OID of ${[attribute.label, ...attribute.index].join(" ")}`} />
    </div>
  );
}

/** Nortel's texts run to pages, so only the first paragraph shows until the rest is asked for. */
export function Description({ text, whole }: { text: string | null; whole: boolean }): ReactElement | null {
  if (!text) return null;
  return (
    <p className={styles.description} data-whole={whole || undefined}>
      {whole ? text : text.split("\n")[0]}
    </p>
  );
}
