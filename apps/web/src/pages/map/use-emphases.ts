import { useMemo } from "react";

/** Ids of nodes and links. */
export interface MapParts {
  nodes?: readonly string[];
  links?: readonly string[];
}

export interface Marks {
  /** Such as a path. Other links fade. */
  highlighted?: MapParts;
  /** Drawn as down, whatever their state. */
  failed?: MapParts;
  cutOff?: readonly string[];
}

export type Emphasis = "highlighted" | "failed" | "cutOff";

export interface Emphases {
  nodes: ReadonlyMap<string, Emphasis>;
  links: ReadonlyMap<string, Emphasis>;
}

export function useEmphases({ highlighted, failed, cutOff }: Marks): Emphases {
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
