import type { TopologyNode } from "@trunkwatch/api/topology";
import { memo, type ReactElement, type SVGAttributes } from "react";
import { TONE_SHAPES, type Tone } from "../../ui/marks.tsx";
import styles from "./Drawing.module.css";
import type { Point } from "./scene/geometry.ts";
import { type Badge, FIGURE_SIZE, type LinkShape } from "./scene/links.ts";
import { NAME_SIZE, type NodeShape } from "./scene/nodes.ts";
import type { Scene } from "./scene/scene.ts";
import type { Emphases, Emphasis } from "./use-emphases.ts";
import { isOut, linkCondition, linkTitle, nodeCondition, nodeNames } from "./words.ts";

const NOT_EQUAL = "M2 4.4h8M2 7.6h8M8 1.6l-4 8.8";
const PLUS = "M6 1.5v9M1.5 6h9";

const at = ({ x, y }: Point): string => `translate(${x.toFixed(1)} ${y.toFixed(1)})`;

function control(label: string, selectable: boolean): SVGAttributes<SVGGElement> {
  return selectable ? { role: "button", tabIndex: 0, "aria-label": label } : { role: "img", "aria-label": label };
}

function Glyph({ of, x = 0, y = 0 }: { of: Tone | "disagree" | "add"; x?: number; y?: number }): ReactElement {
  const transform = at({ x: x - 6, y: y - 6 });
  if (of === "disagree" || of === "add") {
    return <path className={styles.stroked} transform={transform} d={of === "add" ? PLUS : NOT_EQUAL} />;
  }
  return <path className={styles.glyph} transform={transform} d={TONE_SHAPES[of]} fillRule="evenodd" />;
}

export function BadgeMark({ badge, centre, stale }: { badge: Badge; centre: Point; stale?: boolean }): ReactElement {
  const tone = stale ? "unknown" : badge === "disagree" ? "troubled" : badge;
  return (
    <g className={styles.badge} data-tone={tone} transform={at(centre)}>
      <circle r={9.5} />
      <Glyph of={badge} y={badge === "troubled" ? -1 : 0} />
    </g>
  );
}

function Lines({ shape: { link, path, width, halves }, failed }: { shape: LinkShape; failed: boolean }): ReactElement {
  if (failed || halves.length === 0) {
    const out = failed || (isOut(link) && !link.stale);
    const tone = failed ? "down" : out ? link.health : "unknown";
    return (
      <path className={out ? styles.out : styles.stale} data-tone={tone} d={path} strokeWidth={Math.min(width, 3)} />
    );
  }
  return (
    <>
      {halves.map((half) => (
        <g key={half.end} data-shade={half.shade}>
          <path className={styles.half} d={half.path} strokeWidth={width} />
          {half.arrow && <path className={styles.arrow} d={half.arrow} />}
        </g>
      ))}
    </>
  );
}

function LinkLabels({ shape, failed }: { shape: LinkShape; failed: boolean }): ReactElement {
  const { link, badge, middle, figures } = shape;
  if (failed) return <BadgeMark badge="down" centre={middle} />;
  return (
    <>
      {figures.map(({ end, text, shade, width, height, ...centre }) => (
        <g key={end} className={styles.figure} data-shade={shade} data-label transform={at(centre)}>
          <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={4} />
          <text fontSize={FIGURE_SIZE}>{text}</text>
        </g>
      ))}
      {badge && <BadgeMark badge={badge} centre={middle} stale={link.stale} />}
    </>
  );
}

function toneOf({ health, stale }: TopologyNode, emphasis: Emphasis | undefined): Tone {
  if (emphasis === "failed") return "down";
  if (emphasis === "cutOff") return "major";
  return stale && health !== "down" ? "unknown" : health;
}

function NodeBody({ shape, tone }: { shape: NodeShape; tone: Tone }): ReactElement {
  const { node, text, note, width, height } = shape;
  if (text === null) return <circle className={styles.dot} r={width / 2} />;
  const line = note ? -6 : 0;
  return (
    <>
      {node.cluster && (
        <rect className={styles.pill} x={3 - width / 2} y={3 - height / 2} width={width} height={height} rx={7} />
      )}
      <rect className={styles.pill} data-label x={-width / 2} y={-height / 2} width={width} height={height} rx={7} />
      <Glyph of={node.switchId === null && tone === "unknown" ? "add" : tone} x={13 - width / 2} y={line} />
      <text className={styles.name} x={7} y={line} fontSize={NAME_SIZE}>
        {text}
      </text>
      {note && (
        <text className={styles.note} y={8.5}>
          {note}
        </text>
      )}
    </>
  );
}

interface DrawingProps {
  scene: Scene;
  emphases: Emphases;
  selectableNodes: boolean;
  selectableLinks: boolean;
}

/** It handles no events: the map finds their targets by `data-node` and `data-link`, so hovering redraws nothing. */
export const Drawing = memo(({ scene, emphases, selectableNodes, selectableLinks }: DrawingProps): ReactElement => {
  const nameOf = nodeNames(scene.nodes.map(({ node }) => node));
  const labelled = scene.links.filter(({ link, badge, figures }) => badge || figures[0] || emphases.links.has(link.id));
  return (
    <g className={styles.drawing} data-focused={[...emphases.links.values()].includes("highlighted") || undefined}>
      {scene.links.map((shape) => {
        const { link, path, width } = shape;
        const emphasis = emphases.links.get(link.id);
        return (
          <g
            key={link.id}
            className={styles.link}
            data-link={link.id}
            data-emphasis={emphasis}
            {...control(`${linkTitle(link, nameOf)}: ${linkCondition(link)}`, selectableLinks)}
          >
            <path className={styles.halo} d={path} strokeWidth={link.type === "pnni" ? 7 : width + 9} />
            <Lines shape={shape} failed={emphasis === "failed"} />
          </g>
        );
      })}
      {scene.nodes.map((shape) => {
        const { node } = shape;
        const emphasis = emphases.nodes.get(node.id);
        const tone = toneOf(node, emphasis);
        return (
          <g
            key={node.id}
            className={styles.node}
            data-node={node.id}
            data-cluster={node.cluster?.nodes}
            data-tone={tone}
            data-emphasis={emphasis}
            data-foreign={node.switchId === null || !node.inScope || undefined}
            transform={at(shape)}
            {...control(`${node.name}: ${nodeCondition(node)}`, selectableNodes)}
          >
            <NodeBody shape={shape} tone={tone} />
          </g>
        );
      })}
      {labelled.map((shape) => {
        const emphasis = emphases.links.get(shape.link.id);
        return (
          <g key={shape.link.id} className={styles.labels} data-of-link={shape.link.id} data-emphasis={emphasis}>
            <LinkLabels shape={shape} failed={emphasis === "failed"} />
          </g>
        );
      })}
    </g>
  );
});
