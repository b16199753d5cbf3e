import { Button, NativeSelect, SegmentedControl, Select } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { Link } from "@tanstack/react-router";
import type { Topology } from "@trunkwatch/api/topology";
import { MAP_COLOURINGS, type MapColouring } from "@trunkwatch/api/walls";
import { type ReactElement, useMemo } from "react";
import { formatCount } from "../../format/quantity.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded, NoMatch } from "../../ui/states.tsx";
import { COLOURINGS } from "./colouring.ts";
import { Findings } from "./Findings.tsx";
import styles from "./MapPage.module.css";
import { NetworkMap } from "./NetworkMap.tsx";
import { useOpening } from "./opening.ts";
import { ResetLayout } from "./ResetLayout.tsx";
import { useMoving } from "./use-moving.ts";
import { useTopology } from "./use-topology.ts";

const LAYERS = [
  { value: "", label: "Trunks and PNNI" },
  { value: "trunk", label: "Trunks only" },
  { value: "pnni", label: "PNNI only" },
];

function census({ nodes, links }: Topology): string {
  const trunks = links.filter(({ type }) => type === "trunk").length;
  const pnni = links.length - trunks;
  const counts = [
    formatCount(nodes.length, "node"),
    formatCount(trunks, "trunk"),
    pnni && formatCount(pnni, "PNNI link"),
  ];
  return counts.filter(Boolean).join(" · ");
}

export function MapPage(): ReactElement {
  const [{ tag }, setUrl] = useUrlState();
  const query = useTopology(tag);
  const add = (
    <Button component={Link} to="/switches/new">
      Add a switch
    </Button>
  );
  const empty = (
    <Empty title="Nothing to map yet" action={add}>
      The map draws itself from the trunks and PNNI links of the switches that are polled.
    </Empty>
  );
  return (
    <Page
      title="Map"
      marks={query.data && <span className="muted">{census(query.data)}</span>}
      actions={query.data?.links[0] && <ResetLayout />}
    >
      <Loaded query={query} height={500}>
        {(topology) =>
          topology.nodes.length > 0 ? (
            <Explorer topology={topology} />
          ) : (
            <Panel>{tag ? <NoMatch onClear={() => setUrl({ tag: undefined })} /> : empty}</Panel>
          )
        }
      </Loaded>
    </Page>
  );
}

function Explorer({ topology }: { topology: Topology }): ReactElement {
  const [{ tag, colour, layer, node, link }] = useUrlState();
  const colouring = MAP_COLOURINGS.find((name) => name === colour) ?? "utilization";
  const layered = useMemo(() => {
    const only = LAYERS.find(({ value }) => value === layer)?.value;
    return { ...topology, links: topology.links.filter(({ type }) => !only || type === only) };
  }, [topology, layer]);
  const [shown, mover] = useMoving(layered);
  const found = shown.links.filter(({ id, ends }) => id === link || ends.some(({ nodeId }) => nodeId === node));
  const focus = node ? [node] : found.flatMap(({ ends }) => ends.flatMap(({ nodeId }) => nodeId ?? []));
  return (
    <div className={styles.explorer}>
      <Panel flush>
        <div className={styles.frame}>
          <Toolbar topology={topology} colouring={colouring} />
          <NetworkMap
            // Another tag is another extent, which the view must fit anew.
            key={tag}
            topology={shown}
            colouring={colouring}
            highlighted={{ nodes: focus, links: found.map(({ id }) => id) }}
            focus={focus}
            mover={mover}
            {...useOpening()}
          />
        </div>
      </Panel>
      <Findings topology={layered} />
    </div>
  );
}

function Toolbar({ topology, colouring }: { topology: Topology; colouring: MapColouring }): ReactElement {
  const [{ tag, layer, node }, setUrl] = useUrlState();
  const nodes = useMemo(() => topology.nodes.map(({ id, name }) => ({ value: id, label: name })), [topology.nodes]);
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
