import { useQuery } from "@tanstack/react-query";
import type { Trouble } from "@trunkwatch/api";
import { impactSchema } from "@trunkwatch/api/services";
import type { ReactElement } from "react";
import { request } from "../api/client.ts";
import { formatCount } from "../format/quantity.ts";
import styles from "./readings.module.css";

/** Tracing is too costly to repeat for every row at every poll. */
const REFRESH_MS = 20_000;

/** Who a fault affects: the services that ride on it, or failing that the number of components. */
export function ImpactLine({ fault }: { fault: Trouble }): ReactElement | null {
  const { switchId, name, health, affected, label } = fault;
  const { data, error } = useQuery({
    queryKey: ["impact", switchId, name, health, affected],
    queryFn: ({ signal }) => request("/impact", { params: { switchId, name, limit: 1 }, schema: impactSchema, signal }),
    refetchInterval: REFRESH_MS,
    placeholderData: (previous) => previous,
  });
  const impact = error ? undefined : data;
  // A circuit's own service is no news, unless it has a name that the row does not show.
  const isItself = fault.kind === "circuit" || fault.kind === "porsConnection";
  if (isItself && impact?.counts.services === 1 && impact.items[0]?.label === label) return null;
  const text = impact?.summary ?? (affected > 0 && formatCount(affected, "other component"));
  const verb = impact?.summary && !impact.failedAt ? "Carries" : "Affects";
  return text ? <div className={styles.impact}>{`${verb} ${text}`}</div> : null;
}
