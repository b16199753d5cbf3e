import type { TopologyLink } from "@trunkwatch/api/topology";
import type { Health } from "@trunkwatch/passport/kinds";
import { type Palette, type Shade, shadeOf } from "../colouring.ts";
import { isOut } from "../words.ts";
import type { Course } from "./courses.ts";
import { along, arrowhead, type Box, type Point, pathOf, type Room, textWidth } from "./geometry.ts";

export const FIGURE_SIZE = 10.5;
const BADGE = 18;
const SHORTEST_WITH_ARROWS = 44;
const SHORTEST_WITH_FIGURES = 70;

export type Badge = Exclude<Health, "up"> | "disagree";

/** The half of a link that shows what leaves one end. */
export interface Half {
  end: number;
  path: string;
  arrow: string | null;
  shade: Shade;
}

export interface Figure extends Box {
  end: number;
  text: string;
  shade: Shade;
}

export interface LinkShape {
  link: TopologyLink;
  path: string;
  middle: Point;
  width: number;
  badge: Badge | null;
  /** None where it carries nothing, or nothing current is known. */
  halves: Half[];
  figures: Figure[];
}

interface Detail {
  palette: Palette;
  figuresFrom: number;
  /** Seen from afar, links are fine lines without arrows or figures. */
  distant: boolean;
}

function widthOf({ link }: Course, distant: boolean): number {
  const speed = link.ends[0].speedBps ?? link.ends[1].speedBps ?? 0;
  const width = link.type === "pnni" ? 1.25 : speed >= 100e6 ? 5 : speed >= 30e6 ? 3.5 : 2.5;
  return distant ? width / 3.5 : width;
}

/** Where a link's two halves meet: its middle, or the nearest place that leaves its badge clear of labels. */
function meetingOf({ curve, from, to }: Course, room: Room): number | undefined {
  return [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]
    .map((share) => from + share * (to - from))
    .find((at) => room.isFree({ ...along(curve, at), width: BADGE, height: BADGE }));
}

function badgeOf({ health, disagreements }: TopologyLink): Badge | null {
  if (disagreements.length > 0 && health === "up") return "disagree";
  return health === "up" ? null : health;
}

function halvesOf(course: Course, meeting: number, { palette, distant }: Detail, width: number, gap: number): Half[] {
  const { link, curve, length, from, to, beside } = course;
  const arrowed = palette.directed && !beside && !distant && (to - from) * length >= SHORTEST_WITH_ARROWS;
  return link.ends.map((end, index) => {
    const back = (distance: number): number => meeting + ((index === 0 ? -1 : 1) * distance) / length;
    const head = 6 + width;
    return {
      end: index,
      path: pathOf(curve, index, back(arrowed ? gap + head - 1 : 0)),
      arrow: arrowed ? arrowhead(along(curve, back(gap + head)), along(curve, back(gap)), width + 6.5) : null,
      shade: shadeOf(palette, palette.figureOf(link, end)),
    };
  });
}

/** Each figure takes the free place that is nearest to the middle of the link, or is left to the hover card. */
function placeFigures(course: Course, shape: LinkShape, palette: Palette, room: Room): void {
  const { link, curve, length, from, to } = course;
  const values = link.ends.map((end) => palette.figureOf(link, end));
  const single = !palette.directed && values[0] === values[1];
  const half = ((to - from) * length) / 2;
  for (const [end, value] of values.entries()) {
    if (value === null || (single && end === 1)) continue;
    const text = palette.format(value);
    const size = { width: textWidth(text, FIGURE_SIZE) + 8, height: 15 };
    const nearest = single ? 0 : Math.min(half * 0.62, shape.badge ? 44 : 36);
    for (let distance = nearest; distance < half; distance += 6) {
      const box = { ...along(curve, (from + to) / 2 + ((end === 0 ? -1 : 1) * distance) / length), ...size };
      if (!room.isFree(box)) continue;
      room.take(box);
      shape.figures.push({ ...box, end, text, shade: shadeOf(palette, value) });
      break;
    }
  }
}

export function shapeLinks(courses: readonly Course[], room: Room, detail: Detail): LinkShape[] {
  const { palette, figuresFrom, distant } = detail;
  // Trunks come first, so that their marks get the room.
  const shaped = courses
    .toSorted((a, b) => Number(a.beside) - Number(b.beside))
    .map((course): [Course, LinkShape] => {
      const { link, curve, from, to, beside } = course;
      const wanted = badgeOf(link);
      const clear = wanted ? meetingOf(course, room) : undefined;
      const badge = beside && clear === undefined ? null : wanted;
      const meeting = clear ?? (from + to) / 2;
      const middle = along(curve, meeting);
      if (badge) room.take({ ...middle, width: BADGE, height: BADGE });
      const width = widthOf(course, distant && !isOut(link));
      const gap = badge ? BADGE / 2 + 1 : 1;
      const halves = isOut(link) || link.stale ? [] : halvesOf(course, meeting, detail, width, gap);
      return [course, { link, path: pathOf(curve), middle, width, badge, halves, figures: [] }];
    });
  for (const [course, shape] of shaped) {
    const highest = Math.max(...course.link.ends.map((end) => palette.figureOf(course.link, end) ?? 0));
    const fits = !distant && !course.beside && (course.to - course.from) * course.length >= SHORTEST_WITH_FIGURES;
    if (fits && shape.halves.length > 0 && highest >= figuresFrom) placeFigures(course, shape, palette, room);
  }
  return shaped.map(([, shape]) => shape).reverse();
}
