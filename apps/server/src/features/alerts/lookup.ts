import type { Label } from "@trunkwatch/api";
import { Attached } from "@trunkwatch/passport/compact";
import { KIND_IDS, type KindId, lineage, type Reading } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";

export const GROUPS = ["imaGroup", "protectionGroup"] as const;
export const LINE_KINDS: readonly KindId[] = ["port", ...GROUPS];

export const isLineKind = (kind: KindId | null): boolean => kind !== null && LINE_KINDS.includes(kind);

const positions = new Attached<object, Map<string, number>>();

/** As `view.reading`, but quick enough to do for thousands of alerts. */
export function readingOf(view: SwitchView, kind: KindId, name: string): Reading | undefined {
  const outline = view.outline(kind);
  let index = positions.get(outline);
  if (!index) {
    index = new Map(view.readings(kind).map((reading, at) => [reading.name.toLowerCase(), at]));
    positions.set(outline, index);
  }
  const at = index.get(name.toLowerCase());
  return at === undefined ? undefined : view.readings(kind)[at];
}

export interface Found {
  kind: KindId;
  reading: Reading;
}

export function findReading(view: SwitchView, name: string, kinds: readonly KindId[] = KIND_IDS): Found | undefined {
  for (const kind of kinds) {
    const reading = readingOf(view, kind, name);
    if (reading) return { kind, reading };
  }
  return undefined;
}

/** What runs on a port, for a switch whose ports cannot be read. */
export function userOfPort(view: SwitchView, port: string): Found | undefined {
  const wanted = port.toLowerCase();
  for (const kind of ["atmInterface", "frameRelayInterface", "trunk"] as const) {
    const reading = view.readings(kind).find((candidate) => candidate.port?.toLowerCase() === wanted);
    if (reading) return { kind, reading };
  }
  return undefined;
}

/** Its own label, else that of the nearest component above it. */
export function labelFor(view: SwitchView | undefined, component: string): Label | undefined {
  if (!view || view.labels.size === 0) return undefined;
  return lineage(component.toLowerCase()).flatMap((name) => view.labels.get(name) ?? [])[0];
}
