import { listOf, type Row } from "@trunkwatch/api";
import { AVAILABILITY_KINDS } from "@trunkwatch/api/availability";
import { serviceSchema } from "@trunkwatch/api/services";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { endsText, ServiceLink } from "../../services/links.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { AvailabilityFold } from "../availability/AvailabilityPanel.tsx";
import { ImpactPanel } from "./ImpactPanel.tsx";
import { StackPanel } from "./StackPanel.tsx";

interface Place {
  kind: KindId | null;
  switchId: string;
  name: string;
  /** When it failed, if it may have recovered since. */
  since?: string;
}

const STACKED: readonly KindId[] = [
  "trunk",
  "atmInterface",
  "frameRelayInterface",
  "imaGroup",
  "protectionGroup",
  "port",
];
const CARRIERS: readonly KindId[] = [...STACKED, "card", "frf5EndPoint"];

/** The layer stack and the impact, for a component's page and for its alert's. */
export function FaultPanels({ kind, switchId, name, since }: Place): ReactElement | null {
  if (!kind) return null;
  const isVirtualPath = kind === "circuit" && / Vp[ct]\/\d+$/.test(name);
  return (
    <>
      {STACKED.includes(kind) && <StackPanel switchId={switchId} name={name} />}
      {(CARRIERS.includes(kind) || kind === "switch" || isVirtualPath) && (
        <ImpactPanel {...{ switchId, name, since }} />
      )}
    </>
  );
}

export function ComponentFault({ row: { kind, switchId, name } }: { row: Row }): ReactElement {
  return <FaultPanels {...{ kind, switchId, name }} />;
}

export function ServiceOfHop({ row: { kind, switchId, name } }: { row: Row }): ReactElement | null {
  const [service] =
    useApi("readings", "/services", listOf(serviceSchema), {
      params: { switchId, name },
      enabled: kind === "circuit" || kind === "porsConnection",
    }).data?.items ?? [];
  return service ? (
    <p>
      Part of the service <ServiceLink id={service.id}>{service.label ?? endsText(service.ends)}</ServiceLink>{" "}
      <HealthMark health={service.health} stale={service.stale} />
    </p>
  ) : null;
}

export function ComponentAvailability({ row: { kind, switchId, name } }: { row: Row }): ReactElement | null {
  const recorded = AVAILABILITY_KINDS.find((one) => one === kind);
  return recorded ? <AvailabilityFold kind={recorded} switchId={switchId} name={name} /> : null;
}
