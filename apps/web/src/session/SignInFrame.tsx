import { useDocumentTitle } from "@mantine/hooks";
import type { ReactElement, ReactNode } from "react";
import { withBasePath } from "../routing/base-path.ts";
import { Notice } from "../ui/states.tsx";
import styles from "./SignInFrame.module.css";

interface SignInFrameProps {
  title: string;
  /** Why the last try failed. */
  error?: string;
  foot?: ReactNode;
  children: ReactNode;
}

/** The frame of the pages that come before signing in. */
export function SignInFrame({ title, error, foot, children }: SignInFrameProps): ReactElement {
  useDocumentTitle(`${title} · Trunkwatch`);
  return (
    <main className={styles.frame}>
      <div className={styles.brand}>
        <img src={withBasePath("/favicon.svg")} alt="" width={28} height={28} />
        Trunkwatch
      </div>
      <div className={styles.card}>
        <h1>{title}</h1>
        {children}
        {error && (
          <div role="alert">
            <Notice tone="down">{error}</Notice>
          </div>
        )}
      </div>
      {foot && <p className={styles.foot}>{foot}</p>}
    </main>
  );
}
