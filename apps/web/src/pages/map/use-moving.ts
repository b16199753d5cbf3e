import { useQueryClient } from "@tanstack/react-query";
import type { MapView, Position } from "@trunkwatch/api/topology";
import { useMemo, useState } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import type { NodeMover } from "./use-drag.ts";

/** The topology with dragged nodes where they were left, until the server has them there or has refused. */
export function useMoving(topology: MapView): [MapView, NodeMover] {
  const client = useQueryClient();
  const [moved, setMoved] = useState<readonly Position[]>([]);
  const save = useAction({
    async run(position: Position) {
      try {
        await request("/topology/positions", { method: "PUT", body: position });
        await client.invalidateQueries({ queryKey: ["readings", "/topology"] });
      } finally {
        setMoved((all) => all.filter((other) => other !== position));
      }
    },
  });
  const shown = useMemo(() => {
    const nodes = topology.nodes.map((node) => {
      const { x, y } = moved.find(({ nodeId }) => nodeId === node.id) ?? node;
      return { ...node, x, y };
    });
    return { ...topology, nodes };
  }, [topology, moved]);
  const onDrag = (position: Position): void =>
    setMoved((all) => [...all.filter(({ nodeId }) => nodeId !== position.nodeId), position]);
  return [shown, { onDrag, onDrop: save.mutate }];
}
