export const HEALTHS = ["down", "troubled", "unknown", "locked", "up"] as const;
/** Listed worst first in `HEALTHS`. */
export type Health = (typeof HEALTHS)[number];

/** `state` is read at every poll, `bulk` less often. */
export const TIERS = ["state", "bulk"] as const;
export type Tier = (typeof TIERS)[number];

/** What every reading has, beside the fields that its kind declares. */
export interface BaseReading {
  /** Unique among a switch's readings of one kind: `Trk/10`, `AtmIf/31 pool 2`. */
  name: string;
  /** The component that the inspector opens for it. */
  component: string;
  health: Health;
  /** Why it is not up, in plain words. */
  reasons: string[];
  /** When it took this health, or was first seen with it. ISO 8601. */
  since: string;
  /** False when it already had this health at first sight, so that `since` is only a lower bound. */
  sinceKnown: boolean;
  stale: boolean;
  readAt: string;
  /** Only on a stale reading that was refreshed in part: the keys of the values that are old. See `isCurrent`. */
  heldFields?: string[];
}

export type FieldType =
  | "number"
  | "boolean"
  /** One word of a known set; an enum value that the catalog lacks is its number as text. */
  | "state"
  | "text"
  /** The name of another component. */
  | "component"
  | "numbers"
  | "texts"
  /** A list of rows, which `columns` describes. */
  | "table";

export interface FieldInfo {
  /** The path in a reading: `utilizationPercent`, `pors.reservedBps`. */
  key: string;
  type: FieldType;
  label: string;
  /** One line for someone who inherited the network. */
  help?: string;
  /** `%`, `bit/s`, `cells/s`, `ms`, `s`, `/s` and so on; a plain count has none. */
  unit?: string;
  /** The key of the field that holds the unit, where it differs from reading to reading. */
  unitField?: string;
  /** The heading that it stands under on a detail page. */
  section: string;
  /** Kept in history, offered to alert rules and exported to Prometheus. Numbers, booleans and states only. */
  metric: boolean;
  /** A change of its value is recorded as an event. */
  tracked?: boolean;
  /** It changes only by provisioning or by an operator's command. Such a field is tracked too. */
  provisioned?: boolean;
  /** The values that a `state` can take. */
  states?: readonly string[];
  columns?: readonly FieldInfo[];
  /** True where each of the `texts` is the name of a component. */
  links?: boolean;
  /** True where the `texts` are free text, and not labels that may be respelled for display. */
  verbatim?: boolean;
  /** What each element of `numbers` stands for. */
  elements?: readonly string[];
}

export interface KindInfo {
  /** The first part of its metrics' ids: `trunk` in `trunk.utilizationPercent`. */
  id: string;
  /** Its list under `/api/v1`, and its page: `trunks`. */
  path: string;
  label: string;
  plural: string;
  help: string;
  tier: Tier;
  /** Starts with `health`. */
  fields: readonly FieldInfo[];
}

export interface MetricInfo extends FieldInfo {
  id: string;
  kind: string;
}
