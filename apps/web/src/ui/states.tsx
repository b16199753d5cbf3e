import { Button } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { formatMoment } from "../format/time.ts";
import { useOutage, useZone } from "../live/hooks.ts";
import { type Tone, ToneIcon } from "./marks.tsx";
import styles from "./states.module.css";

/** Holds the room that the content will need, and shows only if the wait is long enough to notice. */
export function Loading({ height = 160 }: { height?: number }): ReactElement {
  return (
    <div className={styles.loading} style={{ height }} role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

interface EmptyProps {
  title: string;
  tone?: Tone;
  /** Why there is nothing, or what to do about it. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ title, tone, children, action }: EmptyProps): ReactElement {
  return (
    <div className={styles.empty}>
      <p className={styles.title}>
        {tone && <ToneIcon tone={tone} />} {title}
      </p>
      {children && <p className="muted">{children}</p>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function NoMatch({ onClear }: { onClear: () => void }): ReactElement {
  return (
    <Empty
      title="Nothing matches these filters"
      action={
        <Button variant="default" onClick={onClear}>
          Clear filters
        </Button>
      }
    />
  );
}

export function Failure({ error, onRetry }: { error: Error; onRetry: () => void }): ReactElement {
  return (
    <div role="alert">
      <Empty
        title="This could not be loaded"
        tone="troubled"
        action={
          <Button variant="default" onClick={onRetry}>
            Try again
          </Button>
        }
      >
        {error.message}
      </Empty>
    </div>
  );
}

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  children?: ReactNode;
  action?: ReactNode;
}

/** A sentence that must be read before what follows it. */
export function Notice({ tone = "unknown", title, children, action }: NoticeProps): ReactElement {
  return (
    <div className={styles.notice} data-tone={tone}>
      <span>
        <ToneIcon tone={tone} />
      </span>
      <div className={styles.noticeText}>
        {title && <strong>{title} </strong>}
        {children}
      </div>
      {action}
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  height?: number;
  children: (data: Data) => ReactNode;
}

/** Leaves a page only the success case. Data that could not be refreshed stays, and says so. */
export function Loaded<Data>({ query, height, children }: LoadedProps<Data>): ReactElement {
  const outage = useOutage();
  useZone();
  if (query.data === undefined) {
    return query.error ? (
      <Failure error={query.error} onRetry={() => void query.refetch()} />
    ) : (
      <Loading height={height} />
    );
  }
  return (
    <>
      {query.error && !outage && (
        <p className={styles.outdated} role="status">
          <ToneIcon tone="troubled" /> Not refreshed since {formatMoment(query.dataUpdatedAt)}. {query.error.message}
        </p>
      )}
      {children(query.data)}
    </>
  );
}
