import type { Area, MapNode, MapView, TopologyLink, TopologyNode } from "@trunkwatch/api/topology";
import type { MapColouring } from "@trunkwatch/api/walls";
import {
  type KeyboardEvent,
  type ReactElement,
  type SyntheticEvent,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from "react";
import { paletteOf } from "./colouring.ts";
import { Drawing } from "./Drawing.tsx";
import { LinkExplanation, NodeExplanation } from "./Explanation.tsx";
import { HoverCard } from "./HoverCard.tsx";
import { Legend } from "./Legend.tsx";
import styles from "./Map.module.css";
import { standsUpright, transposed, transposedArea, withoutEchoes } from "./presentation.ts";
import type { Point } from "./scene/geometry.ts";
import { buildScene } from "./scene/scene.ts";
import { useCamera } from "./use-camera.ts";
import { type NodeMover, useDrag } from "./use-drag.ts";
import { type Marks, useEmphases } from "./use-emphases.ts";
import { useSize } from "./use-size.ts";
import { nodeNames } from "./words.ts";
import { CAMERA_KEYS, ZoomButtons } from "./ZoomButtons.tsx";

export interface NetworkMapProps extends Marks {
  topology: MapView;
  /** `full` zooms and pans, `compact` has no legend and few figures, and `wall` takes no input. */
  variant?: "full" | "compact" | "wall";
  colouring?: MapColouring;
  /** Nodes to bring into view, whenever they change. */
  focus?: readonly string[];
  /** Nodes that get their names before any other, as those that are emphasized do. */
  named?: readonly string[];
  onSelectNode?: (node: TopologyNode) => void;
  onSelectLink?: (link: TopologyLink) => void;
  mover?: NodeMover;
  /** Once a zoom or pan has come to rest. Null is the whole network. */
  onAreaChange?: (area: Area | null) => void;
}

/** Away from the map's own page, only a load that is worth a look gets a figure. */
const NOTABLE_PERCENT = 50;
const AT_REST_MS = 200;

interface Target {
  node?: string;
  link?: string;
}

function targetOf({ target }: SyntheticEvent): Target {
  const part = target instanceof Element && target.closest<SVGElement>("[data-node],[data-link],[data-of-link]");
  return part ? { node: part.dataset.node, link: part.dataset.link ?? part.dataset.ofLink } : {};
}

/** Fills its parent, which must have a height. */
export function NetworkMap(props: NetworkMapProps): ReactElement {
  const { topology: given, variant = "full", colouring = "utilization", focus, onSelectNode, onSelectLink } = props;
  const surface = useRef<HTMLDivElement>(null);
  const zoomable = variant === "full";
  const size = useSize(surface);
  const upright = standsUpright(given, size);
  const topology = useMemo(() => {
    const nodes = upright ? given.nodes.map(transposed) : given.nodes;
    return { ...given, nodes, links: zoomable ? given.links : withoutEchoes(given.links) };
  }, [given, upright, zoomable]);
  const mover = upright ? undefined : props.mover;
  const camera = useCamera(surface, size, topology.nodes, { zoomable, nodesMove: mover !== undefined });
  const emphases = useEmphases(props);
  const palette = useMemo(() => paletteOf(colouring, topology.links), [colouring, topology.links]);
  const figuresFrom = zoomable || !palette.directed ? 0 : NOTABLE_PERCENT;
  const matter = useMemo(() => new Set([...emphases.nodes.keys(), ...(props.named ?? [])]), [emphases, props.named]);
  const scene = useMemo(
    () => buildScene(topology, { scale: camera.scale, palette, matter, figuresFrom }),
    [topology, camera.scale, palette, matter, figuresFrom],
  );

  const focusKey =
    camera.ready && zoomable ? focus?.filter((id) => given.nodes.some((node) => node.id === id)).join("\n") : undefined;
  const lookAtFocus = useEffectEvent(() => {
    const nodes = topology.nodes.filter(({ id }) => focus?.includes(id));
    if (nodes.length > 0) camera.lookAt(nodes);
  });
  useEffect(() => {
    if (focusKey) lookAtFocus();
  }, [focusKey]);

  const turned = (area: Area): Area => (upright ? transposedArea(area) : area);
  const reportArea = useEffectEvent(() => props.onAreaChange?.(camera.area && turned(camera.area)));
  const areaKey = given.whole ? JSON.stringify(camera.area) : undefined;
  useEffect(() => {
    if (!areaKey) return;
    const timer = setTimeout(reportArea, AT_REST_MS);
    return () => clearTimeout(timer);
  }, [areaKey]);

  const nodeOf = (target: Target): MapNode | undefined => topology.nodes.find(({ id }) => id === target.node);
  const linkOf = (target: Target): TopologyLink | undefined => topology.links.find(({ id }) => id === target.link);
  const drag = useDrag(camera, (event) => [nodeOf(targetOf(event))].find((node) => !node?.cluster), mover);
  const [hover, setHover] = useState<(Target & Point) | null>(null);
  const [hoveredNode, hoveredLink] = hover ? [nodeOf(hover), linkOf(hover)] : [];

  function open(event: SyntheticEvent): void {
    const [node, link] = [nodeOf(targetOf(event)), linkOf(targetOf(event))];
    if (node?.cluster && zoomable) {
      const { left, top, right, bottom } = turned(node.cluster.area);
      camera.lookAt([
        { x: left, y: top },
        { x: right, y: bottom },
      ]);
    } else if (node) onSelectNode?.(node);
    if (link) onSelectLink?.(link);
  }

  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter" || event.key === " ") open(event);
    else if (event.key === "Escape") setHover(null);
    else if (zoomable && CAMERA_KEYS[event.key]) CAMERA_KEYS[event.key]?.(camera);
    else return;
    event.preventDefault();
  }

  return (
    <div className={styles.map} data-variant={variant}>
      <div ref={surface} className={styles.surface} {...drag}>
        {/* biome-ignore lint/a11y/useSemanticElements: SVG has no fieldset */}
        <svg
          role="group"
          aria-label="Network map"
          tabIndex={zoomable ? 0 : undefined}
          onClick={open}
          onKeyDown={press}
          onPointerOver={(event) =>
            setHover(event.buttons ? null : { ...targetOf(event), x: event.clientX, y: event.clientY })
          }
          onPointerLeave={() => setHover(null)}
          onFocus={(event) => {
            const { right, bottom } = event.target.getBoundingClientRect();
            if (event.target.matches(":focus-visible")) setHover({ ...targetOf(event), x: right, y: bottom });
          }}
          onBlur={() => setHover(null)}
        >
          <g transform={camera.transform}>
            {camera.ready && (
              <Drawing
                scene={scene}
                emphases={emphases}
                selectableNodes={!!onSelectNode}
                selectableLinks={!!onSelectLink}
              />
            )}
          </g>
        </svg>
      </div>
      {variant !== "compact" && (
        <div className={styles.footer}>
          <Legend palette={palette} links={topology.links} />
          {zoomable && <ZoomButtons camera={camera} />}
        </div>
      )}
      {hover && (hoveredNode || hoveredLink) && (
        <HoverCard at={hover}>
          {hoveredNode && <NodeExplanation node={hoveredNode} links={given.links} />}
          {hoveredLink && <LinkExplanation link={hoveredLink} nameOf={nodeNames(topology.nodes)} past={!!given.past} />}
        </HoverCard>
      )}
    </div>
  );
}
