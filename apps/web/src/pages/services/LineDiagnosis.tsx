import { Button } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import type { LineReport } from "@trunkwatch/api/stack";
import { type ReactElement, useRef } from "react";
import { Mark, StaleMark, type Tone } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./stack.module.css";

type Direction = LineReport["directions"][number];

const DIRECTIONS: Record<Direction["state"], { tone: Tone; text: string }> = {
  broken: { tone: "down", text: "Broken" },
  errored: { tone: "troubled", text: "Errored" },
  working: { tone: "up", text: "Working" },
  unknown: { tone: "unknown", text: "Not known" },
};

const PARTIES: Record<NonNullable<LineReport["party"]>, string> = {
  carrier: "Probably the carrier's fault.",
  own: "Our own equipment, not the carrier.",
  either: "Either our equipment or the carrier.",
};

function Arrow({ direction, leftward }: { direction: Direction; leftward: boolean }): ReactElement {
  const { from, to, state, evidence } = direction;
  const { tone, text } = DIRECTIONS[state];
  return (
    <li className={styles.arrow} data-tone={tone} data-leftward={leftward || undefined} aria-label={`${from} to ${to}`}>
      <Mark tone={tone}>{text}</Mark> {evidence.length > 0 && <small>{evidence.join(", ")}</small>}
    </li>
  );
}

function Ticket({ text }: { text: string }): ReactElement {
  const clipboard = useClipboard();
  const [details, shown] = [useRef<HTMLDetailsElement>(null), useRef<HTMLPreElement>(null)];
  function copy(): void {
    if (!details.current || !shown.current) return;
    details.current.open = true;
    clipboard.copy(text);
    if (window.isSecureContext) return;
    // Plain HTTP has no clipboard API. The text stays selected, which shows what was copied.
    window.getSelection()?.selectAllChildren(shown.current);
    document.execCommand("copy");
  }
  return (
    <div className={styles.ticket}>
      <Button variant="default" onClick={copy}>
        {clipboard.copied ? "Copied" : "Copy ticket text"}
      </Button>
      <details ref={details}>
        <summary>Carrier ticket text</summary>
        <pre ref={shown}>{text}</pre>
      </details>
    </div>
  );
}

/** One faulty line: its two directions, whose fault it probably is, and the text for the carrier. */
export function LineDiagnosis({ line }: { line: LineReport }): ReactElement {
  const { ports, verdict, explanation, party, directions, stale, ticket } = line;
  const [inward] = directions;
  return (
    <Panel
      title="Line diagnosis"
      help="Worked out from the alarms at the line's ends. It is an estimate, not a test of the line."
      note={ports.join(" to ")}
      actions={stale && <StaleMark />}
    >
      <div className={styles.diagnosis}>
        <div>
          <h3>{verdict}</h3>
          <div className={styles.line}>
            <b>{inward?.to}</b>
            <ul aria-label="Directions">
              {directions.map((direction) => (
                <Arrow key={String(direction === inward)} direction={direction} leftward={direction === inward} />
              ))}
            </ul>
            <b>{inward?.from}</b>
          </div>
        </div>
        <div>
          <p>
            <strong>{party && PARTIES[party]}</strong> {explanation}
          </p>
          <Ticket text={ticket} />
        </div>
      </div>
    </Panel>
  );
}
