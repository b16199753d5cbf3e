import { Button } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Area, MapView } from "@trunkwatch/api/topology";
import { MAP_COLOURINGS } from "@trunkwatch/api/walls";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { formatCount } from "../../format/quantity.ts";
import { formatDateTime } from "../../format/time.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { useCan } from "../../session/session.ts";
import { Tag } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded, NoMatch } from "../../ui/states.tsx";
import { Findings } from "./Findings.tsx";
import styles from "./MapPage.module.css";
import { NetworkMap, type NetworkMapProps } from "./NetworkMap.tsx";
import { useOpening } from "./opening.ts";
import { ResetLayout } from "./ResetLayout.tsx";
import { Selection } from "./Selection.tsx";
import { TimeSlider } from "./TimeSlider.tsx";
import { LAYERS, Toolbar } from "./Toolbar.tsx";
import { useMapView } from "./use-map-view.ts";
import { useMoving } from "./use-moving.ts";
import { useReplay } from "./use-replay.ts";

function census({ nodes, links, whole }: MapView): string {
  const trunks = whole?.trunks ?? links.filter(({ type }) => type === "trunk").length;
  const pnni = whole?.pnniLinks ?? links.length - trunks;
  const counts = [
    formatCount(whole?.nodes ?? nodes.length, "node"),
    formatCount(trunks, "trunk"),
    pnni && formatCount(pnni, "PNNI link"),
  ];
  return counts.filter(Boolean).join(" · ");
}

function pastText({ at, resolution }: NonNullable<MapView["past"]>, nodes: MapView["nodes"]): string {
  if (!nodes.some(({ health }) => health !== "unknown")) return `Not live: no readings for ${formatDateTime(at)}`;
  return `Not live: as at ${formatDateTime(at)}${resolution === "hour" ? ", with hourly averages" : ""}`;
}

export function MapPage(): ReactElement {
  const [{ tag, node, link }, setUrl] = useUrlState();
  const [area, setArea] = useState<Area | null>(null);
  const replay = useReplay();
  const query = useMapView(tag, { area, show: [node ?? [], link ?? []].flat(), at: replay.at });
  const slider = <TimeSlider replay={replay} loading={query.isPlaceholderData} />;
  const add = (
    <Button component={Link} to="/switches/new">
      Add a switch
    </Button>
  );
  const actions = (
    <>
      <Button size="xs" variant="default" component={Link} to="/planning/route">
        Which route?
      </Button>
      <Button size="xs" variant="default" component={Link} to="/planning/failure">
        What if it fails?
      </Button>
      <ResetLayout />
    </>
  );
  const empty = (
    <Empty title="Nothing to map yet" action={add}>
      The map draws itself from the trunks and PNNI links of the switches that are polled.
    </Empty>
  );
  return (
    <Page
      title="Map"
      marks={
        query.data && (
          <>
            {query.data.past && <Tag tone="warning">{pastText(query.data.past, query.data.nodes)}</Tag>}
            <span className="muted">{census(query.data)}</span>
          </>
        )
      }
      actions={query.data?.links[0] && actions}
    >
      <Loaded query={query} height={500}>
        {(topology) =>
          topology.nodes.length > 0 ? (
            <Explorer topology={topology} onAreaChange={setArea}>
              {slider}
            </Explorer>
          ) : (
            <Panel>{tag ? <NoMatch onClear={() => setUrl({ tag: undefined })} /> : empty}</Panel>
          )
        }
      </Loaded>
      {query.error && !query.data && replay.at !== null && <Panel flush>{slider}</Panel>}
    </Page>
  );
}

type ExplorerProps = Pick<NetworkMapProps, "topology" | "onAreaChange"> & { children: ReactNode };

function Explorer({ topology, onAreaChange, children }: ExplorerProps): ReactElement {
  const [{ tag, colour, layer, node, link }] = useUrlState();
  const colouring = MAP_COLOURINGS.find((name) => name === colour) ?? "utilization";
  const layered = useMemo(() => {
    const only = LAYERS.find(({ value }) => value === layer)?.value;
    return { ...topology, links: topology.links.filter(({ type }) => !only || type === only) };
  }, [topology, layer]);
  const [shown, mover] = useMoving(layered);
  const mayMove = useCan("operator");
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
            onAreaChange={onAreaChange}
            mover={mayMove ? mover : undefined}
            {...useOpening()}
          />
          <Selection topology={shown} />
          {children}
        </div>
      </Panel>
      <Findings topology={layered} />
    </div>
  );
}
