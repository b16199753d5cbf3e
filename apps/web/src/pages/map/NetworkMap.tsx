import { ActionIcon } from "@mantine/core";
import { IconFocusCentered, IconMinus, IconPlus } from "@tabler/icons-react";
import type { Topology, TopologyLink, TopologyNode } from "@trunkwatch/api/topology";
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
import { Drawing, type Emphases, type Emphasis } from "./Drawing.tsx";
import { LinkExplanation, NodeExplanation } from "./Explanation.tsx";
import { HoverCard } from "./HoverCard.tsx";
import { Legend } from "./Legend.tsx";
import styles from "./Map.module.css";
import type { Point } from "./scene/geometry.ts";
import { buildScene } from "./scene/scene.ts";
import { type Camera, useCamera } from "./use-camera.ts";
import { type NodeMover, useDrag } from "./use-drag.ts";
import { nodeNames } from "./words.ts";

/** Ids of nodes and links. */
export interface MapParts {
  nodes?: readonly string[];
  links?: readonly string[];
}

export interface NetworkMapProps {
  topology: Topology;
  /** `full` zooms and pans, `compact` has no legend and few figures, and `wall` takes no input. */
  variant?: "full" | "compact" | "wall";
  colouring?: MapColouring;
  /** Such as a path. Other links fade. */
  highlighted?: MapParts;
  /** Drawn as down, whatever their state. */
  failed?: MapParts;
  cutOff?: readonly string[];
  /** Nodes to bring into view, whenever they change. */
  focus?: readonly string[];
  onSelectNode?: (node: TopologyNode) => void;
  onSelectLink?: (link: TopologyLink) => void;
  mover?: NodeMover;
}

const ZOOM_STEP = 1.5;
const PAN_STEP = 80;
/** Away from the map's own page, only a load that is worth a look gets a figure. */
const NOTABLE_PERCENT = 50;

const KEYS: Record<string, (camera: Camera) => void> = {
  "+": (camera) => camera.zoomBy(ZOOM_STEP),
  "-": (camera) => camera.zoomBy(1 / ZOOM_STEP),
  "0": (camera) => camera.fit(),
  ArrowLeft: (camera) => camera.panBy(PAN_STEP, 0),
  ArrowRight: (camera) => camera.panBy(-PAN_STEP, 0),
  ArrowUp: (camera) => camera.panBy(0, PAN_STEP),
  ArrowDown: (camera) => camera.panBy(0, -PAN_STEP),
};

const BUTTONS = [
  ["+", "Zoom in", IconPlus],
  ["-", "Zoom out", IconMinus],
  ["0", "Fit to the window", IconFocusCentered],
] as const;

function useEmphases({ highlighted, failed, cutOff }: NetworkMapProps): Emphases {
  // biome-ignore lint/correctness/useExhaustiveDependencies: callers write these lists inline, so their content counts
  return useMemo(() => {
    const each = (ids: readonly string[] | undefined, emphasis: Emphasis): [string, Emphasis][] =>
      (ids ?? []).map((id) => [id, emphasis]);
    const of = (part: keyof MapParts): [string, Emphasis][] => [
      ...each(highlighted?.[part], "highlighted"),
      ...each(failed?.[part], "failed"),
    ];
    return { nodes: new Map([...each(cutOff, "cutOff"), ...of("nodes")]), links: new Map(of("links")) };
  }, [JSON.stringify([highlighted, failed, cutOff])]);
}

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
  const { topology, variant = "full", colouring = "utilization", focus, onSelectNode, onSelectLink, mover } = props;
  const surface = useRef<HTMLDivElement>(null);
  const zoomable = variant === "full";
  const camera = useCamera(surface, topology.nodes, { zoomable, nodesMove: mover !== undefined });
  const emphases = useEmphases(props);
  const palette = useMemo(() => paletteOf(colouring, topology.links), [colouring, topology.links]);
  const figuresFrom = zoomable || !palette.directed ? 0 : NOTABLE_PERCENT;
  const scene = useMemo(
    () => buildScene(topology, { scale: camera.scale, palette, matter: new Set(emphases.nodes.keys()), figuresFrom }),
    [topology, camera.scale, palette, emphases, figuresFrom],
  );

  const focusKey = camera.ready && zoomable ? focus?.join("\n") : undefined;
  const lookAtFocus = useEffectEvent(() => {
    const nodes = topology.nodes.filter(({ id }) => focus?.includes(id));
    if (nodes.length > 0) camera.lookAt(nodes);
  });
  useEffect(() => {
    if (focusKey) lookAtFocus();
  }, [focusKey]);

  const nodeOf = (target: Target): TopologyNode | undefined => topology.nodes.find(({ id }) => id === target.node);
  const linkOf = (target: Target): TopologyLink | undefined => topology.links.find(({ id }) => id === target.link);
  const drag = useDrag(camera, (event) => nodeOf(targetOf(event)), mover);
  const [hover, setHover] = useState<(Target & Point) | null>(null);
  const [hoveredNode, hoveredLink] = hover ? [nodeOf(hover), linkOf(hover)] : [];

  function open(event: SyntheticEvent): void {
    const [node, link] = [nodeOf(targetOf(event)), linkOf(targetOf(event))];
    if (node) onSelectNode?.(node);
    if (link) onSelectLink?.(link);
  }

  function press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter" || event.key === " ") open(event);
    else if (event.key === "Escape") setHover(null);
    else if (zoomable && KEYS[event.key]) KEYS[event.key]?.(camera);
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
      {zoomable && (
        <ActionIcon.Group orientation="vertical" className={styles.zoom}>
          {BUTTONS.map(([key, label, Icon]) => (
            <ActionIcon
              key={key}
              variant="default"
              aria-label={label}
              title={`${label} (${key})`}
              onClick={() => KEYS[key]?.(camera)}
            >
              <Icon size={16} />
            </ActionIcon>
          ))}
        </ActionIcon.Group>
      )}
      {variant !== "compact" && <Legend palette={palette} links={topology.links} />}
      {hover && (hoveredNode || hoveredLink) && (
        <HoverCard at={hover}>
          {hoveredNode && <NodeExplanation node={hoveredNode} links={topology.links} />}
          {hoveredLink && <LinkExplanation link={hoveredLink} nameOf={nodeNames(topology.nodes)} />}
        </HoverCard>
      )}
    </div>
  );
}
