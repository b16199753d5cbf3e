import { Tooltip } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";
import styles from "./marks.module.css";

/** A Passport term that explains itself on hover, focus or touch. Without `help` it is plain text. */
export function Term({ help, children }: { help?: string; children: ReactNode }): ReactElement {
  if (!help) return <>{children}</>;
  return (
    <Tooltip label={help}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: focus is how a keyboard reaches the explanation */}
      <span className={styles.term} tabIndex={0}>
        {children}
      </span>
    </Tooltip>
  );
}
