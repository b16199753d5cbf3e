import { useQuery } from "@tanstack/react-query";
import { listOf, switchSchema } from "@trunkwatch/api";
import { z } from "zod";
import { requestAll } from "../api/client.ts";
import { useApi } from "../api/queries.ts";

const entrySchema = switchSchema.pick({ id: true, name: true, nodeName: true });
export type DirectoryEntry = z.infer<typeof entrySchema>;

/** The longer the list, the less often it is fetched: 30 s, and 5 min for 4,000 switches. */
const refreshMs = (entries: readonly DirectoryEntry[] = []): number => Math.max(30_000, entries.length * 75);

/** Every switch by name. Names seldom change, so this follows a timer and not each poll. Undefined while loading. */
export function useDirectory(): DirectoryEntry[] | undefined {
  return useQuery<DirectoryEntry[]>({
    queryKey: ["directory"],
    queryFn: () => requestAll("/switches", entrySchema, { sort: "name" }),
    staleTime: ({ state }) => refreshMs(state.data),
    refetchInterval: ({ state }) => refreshMs(state.data),
    gcTime: Infinity,
  }).data;
}

/** The switch that answers to a node name: null if none is polled, and undefined while loading. */
export function useNode(nodeName: string | null): DirectoryEntry | null | undefined {
  const directory = useDirectory();
  const wanted = nodeName?.toUpperCase();
  return directory && ((wanted && directory.find((entry) => entry.nodeName?.toUpperCase() === wanted)) || null);
}

export function useTags(): string[] {
  return useApi("directory", "/tags", listOf(z.string())).data?.items ?? [];
}
