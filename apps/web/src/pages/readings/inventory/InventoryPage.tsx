import { Link } from "@tanstack/react-router";
import {
  CARD_ROLES,
  type CardRole,
  type InventoryItem,
  type InventorySummary,
  inventoryItemSchema,
  inventorySummarySchema,
} from "@trunkwatch/api/inventory";
import type { ReactElement, ReactNode } from "react";
import { useApi } from "../../../api/queries.ts";
import { formatCount, formatNumber } from "../../../format/quantity.ts";
import { PhoneOnlySwitch, switchColumn } from "../../../readings/columns.tsx";
import { useSwitchFilter, useTagFilters } from "../../../readings/filters.ts";
import { ComponentLink } from "../../../readings/links.tsx";
import { releasesOf } from "../../../readings/shelf-words.ts";
import { type UrlState, useUrlState } from "../../../routing/url-state.ts";
import type { Column } from "../../../table/columns.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Table } from "../../../table/Table.tsx";
import type { Filter } from "../../../table/Toolbar.tsx";
import { Fold } from "../../../ui/Fold.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Page } from "../../../ui/Page.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty } from "../../../ui/states.tsx";
import { sectionTabs } from "../tabs.ts";

type CardType = InventorySummary["cardTypes"][number];
type Software = InventorySummary["software"][number];

const ROLES: Record<CardRole, string> = {
  active: "Active",
  standby: "Standby",
  unprovisioned: "Unprovisioned",
  outOfService: "Out of service",
};
const ROLE_HELP = "A standby card spares another. An unprovisioned one sits in its slot unused, and could be taken.";

function roleOf({ role, health, stale }: InventoryItem): ReactNode {
  return role === "outOfService" && !stale ? <Mark tone={health}>{ROLES[role]}</Mark> : ROLES[role];
}

const ITEM_COLUMNS: Column<InventoryItem>[] = [
  { ...switchColumn, secondary: true },
  {
    key: "name",
    label: "Slot",
    value: ({ name }) => name,
    render: ({ switchId, switchName, name }) => (
      <>
        <PhoneOnlySwitch name={switchName} />
        <ComponentLink switchId={switchId} name={name} main>
          {name.replace(/^Shelf /, "")}
        </ComponentLink>
      </>
    ),
  },
  { key: "cardType", label: "Card type", value: ({ cardType }) => cardType },
  { key: "productCode", label: "Product code", secondary: true, value: ({ productCode }) => productCode },
  { key: "serialNumber", label: "Serial number", value: ({ serialNumber }) => serialNumber },
  { key: "role", label: "Role", help: ROLE_HELP, value: ({ role }) => role, render: roleOf },
  {
    key: "software",
    label: "Software release",
    secondary: true,
    value: ({ software }) => releasesOf(software),
    render: ({ software, patches }) =>
      software.length === 0 ? null : (
        <span title={[...software, ...patches].join("\n")}>
          {releasesOf(software)}
          {patches.length > 0 && ` + ${formatCount(patches.length, "patch", "patches")}`}
        </span>
      ),
  },
  { key: "location", label: "Location", secondary: true, value: ({ location }) => location },
];

/** Narrows the list of cards, within the switch or tag that is chosen. */
function ShowCards({ where, children }: { where: UrlState; children: ReactNode }): ReactElement {
  const [{ switchId, tag }] = useUrlState();
  return (
    <Link to="/switches/inventory" search={{ switchId, tag, ...where }} hash="cards">
      {children}
    </Link>
  );
}

const TYPE_COLUMNS: Column<CardType>[] = [
  {
    key: "cardType",
    label: "Card type",
    render: ({ cardType }) => cardType && <ShowCards where={{ cardType }}>{cardType}</ShowCards>,
  },
  {
    key: "productCodes",
    label: "Product codes",
    secondary: true,
    wrap: true,
    value: (type) => type.productCodes.join(", ") || null,
  },
  ...CARD_ROLES.map(
    (role): Column<CardType> => ({
      key: role,
      label: ROLES[role],
      numeric: true,
      render: ({ counts }) => (counts[role] ? formatNumber(counts[role]) : <span className="muted">0</span>),
    }),
  ),
];

const SOFTWARE_COLUMNS: Column<Software>[] = [
  { key: "name", label: "Version", render: ({ name }) => <ShowCards where={{ software: name }}>{name}</ShowCards> },
  { key: "patch", label: "Type", value: ({ patch }) => (patch ? "patch" : "application") },
  { key: "switches", label: "Switches", numeric: true, value: ({ switches }) => switches },
];

function filtersOf(summary: InventorySummary | undefined): Filter[] {
  const options = (names: (string | null)[] = []): Filter["options"] =>
    names.flatMap((name) => (name ? { value: name, label: name } : []));
  return [
    { name: "cardType", label: "Card type", options: options(summary?.cardTypes.map(({ cardType }) => cardType)) },
    { name: "role", label: "Role", options: CARD_ROLES.map((value) => ({ value, label: ROLES[value] })) },
    { name: "software", label: "Software", options: options(summary?.software.map(({ name }) => name)) },
  ];
}

function Totals({ summary: { cardTypes, software } }: { summary: InventorySummary }): ReactElement {
  const total = (role: CardRole): number => cardTypes.reduce((sum, { counts }) => sum + counts[role], 0);
  const roles = CARD_ROLES.map((role) => `${formatNumber(total(role))} ${ROLES[role].toLowerCase()}`);
  const applications = software.filter(({ patch }) => !patch).map(({ name }) => name);
  return (
    <>
      <Fold title="By card type" note={`${formatCount(cardTypes.length, "type")}: ${roles.join(", ")}`}>
        <Panel flush>
          <Table label="Card types" columns={TYPE_COLUMNS} rows={cardTypes} rowKey={({ cardType }) => cardType ?? ""} />
        </Panel>
      </Fold>
      {software.length > 0 && (
        <Fold title="By software" note={releasesOf(applications)}>
          <Panel flush>
            <Table label="Software versions" columns={SOFTWARE_COLUMNS} rows={software} rowKey={({ name }) => name} />
          </Panel>
        </Fold>
      )}
    </>
  );
}

export function InventoryPage(): ReactElement {
  const [{ switchId, tag }] = useUrlState();
  const placeFilters = [useSwitchFilter(), ...useTagFilters()];
  const { data: summary } = useApi("readings", "/inventory/summary", inventorySummarySchema, {
    params: { switchId, tag },
    keepPrevious: true,
  });
  return (
    <Page
      title="Inventory"
      description="Every fitted card in the network, with its product code, serial number and software."
      tabs={sectionTabs("card")}
    >
      {summary && summary.cardTypes.length > 0 && <Totals summary={summary} />}
      <div id="cards" style={{ scrollMarginTop: 60 }}>
        <Panel flush>
          <ServerTable
            label="Cards"
            topic="readings"
            path="/inventory"
            schema={inventoryItemSchema}
            columns={ITEM_COLUMNS}
            rowKey={({ switchId, name }) => `${switchId} ${name}`}
            isStale={({ stale }) => stale}
            filters={[...placeFilters, ...filtersOf(summary)]}
            serverCsv
            empty={<Empty title="No cards">No polled switch has reported any.</Empty>}
          />
        </Panel>
      </div>
    </Page>
  );
}
