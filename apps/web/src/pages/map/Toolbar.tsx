import { NativeSelect, SegmentedControl, Select } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import type { MapView } from "@trunkwatch/api/topology";
import { MAP_COLOURINGS, type MapColouring } from "@trunkwatch/api/walls";
import type { ReactElement } from "react";
import { useUrlState } from "../../routing/url-state.ts";
import { COLOURINGS } from "./colouring.ts";
import styles from "./MapPage.module.css";
import { useNodeOptions } from "./use-node-options.ts";

export const LAYERS = [
  { value: "", label: "Trunks and PNNI" },
  { value: "trunk", label: "Trunks only" },
  { value: "pnni", label: "PNNI only" },
];

export function Toolbar({ topology, colouring }: { topology: MapView; colouring: MapColouring }): ReactElement {
  const [{ tag, layer, node }, setUrl] = useUrlState();
  const nodes = useNodeOptions(topology);
  const tags = new Set(tag ? [...topology.tags, tag] : topology.tags);
  return (
    <div className={styles.toolbar}>
      <Select
        size="xs"
        aria-label="Find a node"
        placeholder="Find a node"
        leftSection={<IconSearch size={14} />}
        searchable
        clearable
        selectFirstOptionOnChange
        clearButtonProps={{ "aria-label": "Clear the node" }}
        nothingFoundMessage="No such node"
        limit={50}
        data={nodes}
        value={node ?? null}
        onChange={(id) => setUrl({ node: id ?? undefined, link: undefined })}
      />
      {tags.size > 0 && (
        <NativeSelect
          size="xs"
          aria-label="Tag"
          data={[{ value: "", label: "All switches" }, ...tags]}
          value={tag ?? ""}
          onChange={({ currentTarget }) => setUrl({ tag: currentTarget.value, node: undefined, link: undefined })}
        />
      )}
      {(layer || topology.links.some(({ type }) => type === "pnni")) && (
        <NativeSelect
          size="xs"
          aria-label="Links"
          data={LAYERS}
          value={layer ?? ""}
          onChange={({ currentTarget }) => setUrl({ layer: currentTarget.value })}
        />
      )}
      <SegmentedControl
        size="xs"
        aria-label="Colour links by"
        className={styles.colouring}
        data={MAP_COLOURINGS.map((value) => ({ value, label: COLOURINGS[value].label }))}
        value={colouring}
        onChange={(value) => setUrl({ colour: value === "utilization" ? undefined : value })}
      />
    </div>
  );
}
