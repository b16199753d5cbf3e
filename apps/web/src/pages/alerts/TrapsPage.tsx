import { TRAP_DROPS, type TrapDrop, type TrapStatus, trapStatusSchema } from "@trunkwatch/api/traps";
import type { ReactElement } from "react";
import { alertsLink } from "../../alerts/links.ts";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import { useSimulated } from "../../live/hooks.ts";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import { Age, Moment } from "../../ui/Age.tsx";
import { Figures } from "../../ui/Facts.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { AlertsFrame, LinkButton } from "./parts.tsx";

const ADVICE: Record<TrapDrop, string> = {
  malformed: "Set the sender to SNMP v1 or v2c. Version 3 is not received.",
  unknownAddress:
    "Add the switch, or add this address to its trap addresses. If it is a forwarder, list it in --trap-relays.",
  wrongCommunity: "Enter the switch's trap community in its settings.",
  unknownNode: "Add the node. If it was renamed, accept its new name on its page.",
  notAlarm: "Nothing. Other traps, such as authenticationFailure, are ignored.",
  overload: "Look for an alarm storm. Polls still find what is down.",
  tooManyAlarms: "Clear the switch's old alarms by hand.",
  notStored: "Look at the server's disk and log.",
};

const COLUMNS: Column<TrapStatus["dropped"][number]>[] = [
  { key: "reason", label: "Reason", wrap: true, value: ({ reason }) => TRAP_DROPS[reason] },
  { key: "count", label: "Datagrams", numeric: true, value: ({ count }) => count },
  { key: "lastAt", label: "Last", value: ({ lastAt }) => lastAt, render: ({ lastAt }) => <Moment at={lastAt} /> },
  { key: "lastAddress", label: "Last sender", value: ({ lastAddress }) => lastAddress },
  { key: "advice", label: "What to do", wrap: true, secondary: true, render: ({ reason }) => ADVICE[reason] },
];

function Status({ host, port, addresses, relays, accepted, lastAcceptedAt, dropped }: TrapStatus): ReactElement {
  const isLoopback = !useSimulated() && /^(127\.|::1$|localhost$)/.test(host);
  return (
    <>
      {isLoopback && (
        <Notice title="Only this machine can send traps here.">
          To take them from switches, start the server with <code>--trap-host 0.0.0.0</code>.
        </Notice>
      )}
      <Figures
        facts={[
          { label: "Listening on UDP port", value: String(port), note: addresses.join(" and ") },
          ...(relays.length > 0 ? [{ label: "Trusted relays", value: relays.length, note: relays.join(", ") }] : []),
          { label: "Accepted", value: formatNumber(accepted) },
          { label: "Last accepted", value: lastAcceptedAt ? <Age since={lastAcceptedAt} ago /> : "Never" },
          { label: "Dropped", value: formatNumber(dropped.reduce((total, { count }) => total + count, 0)) },
        ]}
      />
      <Panel title="Dropped" flush>
        <LocalTable
          label="Dropped traps"
          rows={dropped}
          columns={COLUMNS}
          rowKey={({ reason }) => reason}
          searchable={false}
          empty={<Empty title="Nothing has been dropped" tone="up" />}
        />
      </Panel>
    </>
  );
}

export function TrapsPage(): ReactElement {
  const alarms = (
    <LinkButton variant="default" link={alertsLink("/history", { source: "trap" })}>
      Alarms received
    </LinkButton>
  );
  return (
    <AlertsFrame actions={alarms}>
      <Loaded query={useApi("traps", "/traps", trapStatusSchema)}>{(status) => <Status {...status} />}</Loaded>
    </AlertsFrame>
  );
}
