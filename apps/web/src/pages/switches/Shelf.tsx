import { Link } from "@tanstack/react-router";
import { MAX_PAGE_SIZE, type Row } from "@trunkwatch/api";
import { isUnused, isWithin } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { formatQuantity } from "../../format/quantity.ts";
import { componentLink } from "../../readings/links.tsx";
import { useReadings } from "../../readings/use-readings.ts";
import { loadTone } from "../../ui/Meter.tsx";
import { StaleMark, ToneIcon } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./Shelf.module.css";

type Port = Row<"port">;

/** The cards as they stand in the shelf, slot by slot, each with its ports. */
export function Shelf({ switchId, actions }: { switchId: string; actions?: ReactNode }): ReactElement | null {
  const cards = useReadings("card", { switchId, sort: "slot" }).data?.items;
  const ports = useReadings("port", { switchId, sort: "name", limit: MAX_PAGE_SIZE }).data?.items ?? [];
  if (!cards?.length) return null;
  const stale = cards.find((card) => card.stale);
  return (
    <Panel
      title="Shelf"
      help="Each card's ports are numbered under it. A dashed port has nothing provisioned on it."
      note={`${cards.filter(({ empty }) => !empty).length} of ${cards.length} slots fitted`}
      actions={
        <>
          {stale && <StaleMark readAt={stale.readAt} />}
          {actions}
        </>
      }
    >
      <ol className={styles.shelf}>
        {cards.map((card) => (
          <Card key={card.name} card={card} ports={ports.filter(({ dependsOn }) => dependsOn?.includes(card.name))} />
        ))}
      </ol>
    </Panel>
  );
}

function Card({ card, ports }: { card: Row<"card">; ports: readonly Port[] }): ReactElement {
  const { health, stale, empty, slot } = card;
  const isVacant = empty && health === "up";
  const isStandby = card.standbyStatus?.endsWith("Standby");
  const role = isStandby ? "standby" : card.processors?.join(" ");
  const tributariesOf = (port: Port): Port[] =>
    ports.filter((other) => other !== port && isWithin(other.name, port.name));
  // A tributary's name has a third word: `Lp/3 DS3/0 DS1/7`.
  const physical = isStandby ? [] : ports.filter(({ name }) => name.split(" ").length === 2);
  return (
    <li
      className={styles.card}
      data-empty={empty || undefined}
      data-tone={health === "up" || stale ? undefined : health}
    >
      <Link
        {...componentLink(card)}
        className={styles.face}
        title={[card.name, card.label, ...card.reasons].filter(Boolean).join("\n")}
      >
        <span className={styles.slot}>
          {slot}
          {!isVacant && <ToneIcon tone={stale ? "unknown" : health} label={health} />}
        </span>
        <span className={styles.type}>{isVacant ? "empty" : (card.cardType ?? card.provisionedType)}</span>
        {!isVacant && <span className={styles.role}>{health === "up" ? role : health}</span>}
      </Link>
      <div className={styles.ports}>
        {physical.map((port) => (
          <PortLight key={port.name} port={port} tributaries={tributariesOf(port)} />
        ))}
      </div>
      {!isVacant && (
        <>
          <Load label="CPU" percent={card.cpuPercent} quiet={stale} />
          <Load label="Mem" percent={card.memoryPercent} quiet={stale} />
        </>
      )}
    </li>
  );
}

/** An unused port takes no colour, since a port with nothing plugged in is always down. */
function PortLight({ port, tributaries }: { port: Port; tributaries: readonly Port[] }): ReactElement {
  const failing = tributaries.filter(({ inUse, health }) => inUse && (health === "down" || health === "troubled"));
  const health = port.health === "up" && failing.length > 0 ? "troubled" : port.health;
  const isQuiet = port.stale || isUnused(port);
  const state = [health, isUnused(port) && "unused", port.stale && "stale"].filter(Boolean).join(", ");
  const details = [port.label, ...port.reasons, ...failing.map(({ name, health }) => `${name} ${health}`)];
  return (
    <Link
      {...componentLink(port)}
      className={styles.port}
      aria-label={`${port.name}: ${state}`}
      title={[`${port.name}: ${state}`, ...details, port.users?.join(", ")].filter(Boolean).join("\n")}
      data-unused={isUnused(port) || undefined}
      data-quiet={isQuiet || undefined}
      data-tone={isQuiet || health === "up" ? undefined : health}
    >
      <ToneIcon tone={health} />
      {port.name.replace(/^.*\//, "")}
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
