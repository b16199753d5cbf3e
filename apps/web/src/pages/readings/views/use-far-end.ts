import type { Row } from "@trunkwatch/api";
import { useNode } from "../../../readings/directory.ts";
import { useReadings } from "../../../readings/use-readings.ts";
import { pickFarEnd } from "./far-end.ts";

type Trunk = Row<"trunk">;

/** The far end's reading, or why there is none. */
export function useFarEnd(near: Trunk): Trunk | "loading" | "unnamed" | "unpolled" | "unmatched" {
  const node = useNode(near.remoteNode);
  const { data, isError } = useReadings(
    "trunk",
    { switchId: node?.id, limit: 1000, name: near.remoteComponent },
    Boolean(node),
  );
  if (!near.remoteNode) return "unnamed";
  if (node === null) return "unpolled";
  return data || isError ? (pickFarEnd(near, data?.items ?? []) ?? "unmatched") : "loading";
}
