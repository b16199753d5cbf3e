import { MultiSelect, type MultiSelectProps } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { MAX_FAILED } from "@trunkwatch/api/planning-failure";
import type { MapView } from "@trunkwatch/api/topology";
import { type ReactElement, useState } from "react";
import { useReadings } from "../../../readings/use-readings.ts";
import styles from "../planning.module.css";

const MOST_OFFERED = 200;
const TYPING_MS = 250;

export function Picker(props: MultiSelectProps): ReactElement {
  return (
    <MultiSelect
      className={styles.wide}
      placeholder="Add"
      searchable
      limit={MOST_OFFERED}
      maxValues={MAX_FAILED}
      {...props}
    />
  );
}

/** Where clusters hide most links, the server is searched for what is typed. */
function SearchingPicker({ pnni, ...picker }: MultiSelectProps & { pnni: boolean }): ReactElement {
  const [search, setSearch] = useState("");
  const [q] = useDebouncedValue(search, TYPING_MS);
  const params = { q, filter: pnni ? "protocol=pnni" : undefined, limit: MOST_OFFERED };
  const rows = useReadings(pnni ? "signalling" : "trunk", params).data?.items ?? [];
  const options = new Map(
    rows.map((row) => {
      const farNode = "remoteNode" in row && row.remoteNode ? ` – ${row.remoteNode}` : "";
      return [`${row.nodeName?.toUpperCase()}:${row.name}`, `${row.nodeName} ${row.name}${farNode}`];
    }),
  );
  return (
    <Picker
      {...picker}
      data={[...options].map(([value, label]) => ({ value, label }))}
      filter={(all) => all.options}
      searchValue={search}
      onSearchChange={setSearch}
    />
  );
}

interface LinkPickerProps extends Pick<MultiSelectProps, "value" | "onChange"> {
  topology: MapView;
  pnni: boolean;
}

export function LinkPicker({ topology, pnni, ...chosen }: LinkPickerProps): ReactElement {
  const label = pnni ? "PNNI links" : "Trunks";
  if (topology.whole) return <SearchingPicker label={label} pnni={pnni} {...chosen} />;
  const data = topology.links.map(({ id, ends: [near, far] }) => ({
    value: id,
    label: `${near.nodeId} ${near.name} – ${far.nodeId}`,
  }));
  return <Picker label={label} data={data} {...chosen} />;
}
