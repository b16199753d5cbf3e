import { type Impact, type ImpactItem, impactSchema } from "@trunkwatch/api/services";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { type Params, requestAll } from "../../api/client.ts";
import { formatCount, formatNumber } from "../../format/quantity.ts";
import { ComponentLink } from "../../readings/links.tsx";
import { endsText, ServiceLink } from "../../services/links.tsx";
import { CsvButton } from "../../table/CsvButton.tsx";
import { type Column, toCells } from "../../table/columns.ts";
import { HealthMark, Mark } from "../../ui/marks.tsx";
import styles from "./services.module.css";

export const impactKey = ({ serviceId, switchId, name }: ImpactItem): string => serviceId ?? `${switchId} ${name}`;

export const impactTitle = ({ label, switchName, name }: ImpactItem): string => label ?? `${switchName} ${name}`;

export const servicesText = ({ services, named }: Impact["counts"]): string =>
  `${formatCount(services, "service")}${named > 0 ? `, ${formatNumber(named)} named` : ""}`;

function stateText({ outcome, health }: ImpactItem): string {
  if (outcome === "unconfirmed") return "awaiting poll";
  return outcome === "rerouted" ? "rerouted" : health;
}

function State({ item: { outcome, health, stale } }: { item: ImpactItem }): ReactElement {
  if (outcome === "unconfirmed") return <Mark tone="unknown">Awaiting poll</Mark>;
  return outcome === "rerouted" && !stale ? <Mark tone={health}>Rerouted</Mark> : <HealthMark {...{ health, stale }} />;
}

export const IMPACT_COLUMNS: Column<ImpactItem>[] = [
  {
    key: "state",
    label: "Now",
    help: "Rerouted: it was here, and is up on another route. Awaiting poll: it has not been read since the failure.",
    width: 1,
    sortable: false,
    value: stateText,
    render: (item) => <State item={item} />,
  },
  {
    key: "label",
    label: "Service or component",
    wrap: true,
    sortable: false,
    value: impactTitle,
    render(item) {
      const title = item.label ?? <span className={styles.unnamed}>{impactTitle(item)}</span>;
      return item.serviceId ? (
        <ServiceLink id={item.serviceId}>{title}</ServiceLink>
      ) : (
        <ComponentLink switchId={item.switchId} kind={item.kind} name={item.name} main>
          {title}
        </ComponentLink>
      );
    },
  },
  {
    key: "ends",
    label: "Ends",
    wrap: true,
    secondary: true,
    sortable: false,
    value: ({ ends, label, switchName, name }) => endsText(ends) || (label && `${switchName} ${name}`),
  },
  { key: "kind", label: "Type", secondary: true, sortable: false, value: ({ kind }) => KINDS[kind].label },
];

export function ImpactCsv({ path, params }: { path: string; params: Params }): ReactElement {
  const items = (): Promise<ImpactItem[]> => requestAll(path, impactSchema.shape.items.element, params);
  return <CsvButton name="Impact" source={async () => toCells(await items(), IMPACT_COLUMNS)} />;
}

export function Unknowns({ unknowns }: Pick<Impact, "unknowns">): ReactElement | null {
  return unknowns.length === 0 ? null : (
    <ul className={styles.unknowns} aria-label="Limits of this list">
      {unknowns.map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}
