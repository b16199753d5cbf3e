import type { UseQueryResult } from "@tanstack/react-query";
import type { Basis } from "@trunkwatch/api/planning";
import type { ReactElement, ReactNode } from "react";
import { ApiError } from "../../api/client.ts";
import { formatCount } from "../../format/quantity.ts";
import { Age } from "../../ui/Age.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import styles from "./planning.module.css";

export function BasisNote({ basis: { oldestReadAt, staleReadings, unreadSwitches } }: { basis: Basis }): ReactElement {
  return (
    <p className={styles.basis}>
      <span>
        An estimate from polled data
        {oldestReadAt && (
          <>
            , the oldest read <Age since={oldestReadAt} ago />
          </>
        )}
        . Nothing is sent to a switch.
      </span>
      {staleReadings > 0 && (
        <Mark tone="troubled">{formatCount(staleReadings, "reading is", "readings are")} stale</Mark>
      )}
      {unreadSwitches > 0 && (
        <Mark tone="unknown">{formatCount(unreadSwitches, "switch has", "switches have")} never answered</Mark>
      )}
    </p>
  );
}

interface AnswerProps<Reply> {
  query: UseQueryResult<Reply>;
  children: (reply: Reply) => ReactNode;
}

/** The answer to the last question stays, dimmed, until the next one comes. */
export function Answer<Reply>({ query, children }: AnswerProps<Reply>): ReactElement {
  const { error } = query;
  if (error instanceof ApiError && (error.status === 400 || error.status === 422)) {
    return (
      <div role="alert">
        <Notice tone="troubled" title="This cannot be answered.">
          {error.message}
        </Notice>
      </div>
    );
  }
  return (
    <div className={styles.answer} aria-busy={query.isPlaceholderData}>
      <Loaded query={query} height={80}>
        {children}
      </Loaded>
    </div>
  );
}

export function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  return (
    notes.length > 0 && (
      <ul className={styles.notes}>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    )
  );
}
