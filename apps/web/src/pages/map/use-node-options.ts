import type { MapView } from "@trunkwatch/api/topology";
import { compareNames } from "@trunkwatch/passport/kinds";
import { useMemo } from "react";
import { useDirectory } from "../../readings/directory.ts";

/** The nodes to choose from, by name, including the polled ones that clusters hide. */
export function useNodeOptions({ nodes, whole }: MapView): { value: string; label: string }[] {
  const directory = useDirectory();
  const hidden = whole ? directory : undefined;
  return useMemo(() => {
    const polled = hidden?.map(({ nodeName, name }) => [(nodeName ?? name).toUpperCase(), name] as const) ?? [];
    const shown = nodes.filter(({ cluster }) => !cluster).map(({ id, name }) => [id, name] as const);
    return [...new Map([...polled, ...shown])]
      .map(([value, label]) => ({ value, label }))
      .sort((a, b) => compareNames(a.label, b.label));
  }, [nodes, hidden]);
}
