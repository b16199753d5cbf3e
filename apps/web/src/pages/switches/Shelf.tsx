import { Link } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatQuantity } from "../../format/quantity.ts";
import { componentLink } from "../../readings/links.tsx";
import { useReadings } from "../../readings/use-readings.ts";
import { loadTone } from "../../ui/Meter.tsx";
import { StaleMark, ToneIcon } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./Shelf.module.css";

/** The cards as they stand in the shelf, slot by slot. */
export function Shelf({ switchId }: { switchId: string }): ReactElement | null {
  const cards = useReadings("card", { switchId, sort: "slot" }).data?.items;
  if (!cards?.length) return null;
  const stale = cards.find((card) => card.stale);
  return (
    <Panel
      title="Shelf"
      note={`${cards.filter(({ empty }) => !empty).length} of ${cards.length} slots fitted`}
      actions={stale && <StaleMark readAt={stale.readAt} />}
    >
      <ol className={styles.shelf}>
        {cards.map((card) => (
          <li key={card.name}>
            <Card card={card} />
          </li>
        ))}
      </ol>
    </Panel>
  );
}

function Card({ card }: { card: Row<"card"> }): ReactElement {
  const { health, stale, empty, slot } = card;
  const isVacant = empty && health === "up";
  const role = card.standbyStatus?.endsWith("Standby") ? "standby" : card.processors?.join(" ");
  return (
    <Link
      {...componentLink(card)}
      className={styles.card}
      data-empty={empty || undefined}
      data-tone={health === "up" || stale ? undefined : health}
      title={[card.name, card.label, ...card.reasons].filter(Boolean).join("\n")}
    >
      <span className={styles.slot}>
        {slot}
        {!isVacant && <ToneIcon tone={stale ? "unknown" : health} label={health} />}
      </span>
      <span className={styles.type}>{isVacant ? "empty" : (card.cardType ?? card.provisionedType)}</span>
      {!isVacant && (
        <>
          <span className={styles.role}>{health === "up" ? role : health}</span>
          <Load label="CPU" percent={card.cpuPercent} quiet={stale} />
          <Load label="Mem" percent={card.memoryPercent} quiet={stale} />
        </>
      )}
    </Link>
  );
}

function Load({ label, percent, quiet }: { label: string; percent: number | null; quiet: boolean }): ReactElement {
  const tone = percent === null || quiet ? undefined : loadTone(percent);
  return (
    <span className={styles.load}>
      <span className="muted">{label}</span>
      {formatQuantity(percent && Math.round(percent), "%")}
      <i style={{ width: `${percent ?? 0}%`, background: tone && `var(--${tone})` }} />
    </span>
  );
}
