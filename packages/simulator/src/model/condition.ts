/** What a port can receive in place of a good signal, the gravest first. */
export const DEFECTS = ["los", "lof", "ais"] as const;
export type Defect = (typeof DEFECTS)[number];

/** What can be wrong with a node that still runs. */
export const SHELF_FAULTS = [
  "power",
  "cooling",
  "fabric",
  "spare",
  "clock",
  "disk",
  "uncommitted",
  "unconfirmed",
] as const;
export type ShelfFault = (typeof SHELF_FAULTS)[number];

export const CONDITION_KINDS = [
  /** Nodes that are off, failed cards, links that are cut both ways, and Frame Relay ports without LMI. */
  "down",
  /** Links in a surge of switched calls. */
  "callSurge",
  /** Ports that receive errors. The value is the share of seconds that are errored. */
  "errors",
  /** Ports that an operator has locked. */
  "locked",
  /** Links whose trunk cost is provisioned to the value. */
  "cost",
  /** Nodes that have a software patch. */
  "patched",
  ...DEFECTS,
  ...SHELF_FAULTS,
] as const;
export type ConditionKind = (typeof CONDITION_KINDS)[number];

/** How the network differs from its plan: for each kind, the things that it applies to and its value there. */
export type Condition = Record<ConditionKind, ReadonlyMap<object, number>>;
