import { type UseQueryResult, useInfiniteQuery, useQuery, useQueryClient } from "@tanstack/react-query";
import {
  type Child,
  type ChildClass,
  childrenPageSchema,
  type InspectedComponent,
  inspectedComponentSchema,
  MAX_READ_SECONDS,
} from "@trunkwatch/api/inspector";
import { request } from "../../api/client.ts";

export const FOLLOW_SECONDS = 10;
const TIMEOUT_MS = (MAX_READ_SECONDS + 10) * 1000;

export interface Inspection extends InspectedComponent {
  /** The read before this one, to show what changed. */
  before?: Pick<InspectedComponent, "attributes" | "readAt">;
}

/** Every read costs the switch, so none happens unasked: not on a poll, and not to retry. */
export function useInspection(switchId: string, typed: string, follow: boolean): UseQueryResult<Inspection> {
  const client = useQueryClient();
  const params = /^\.?\d/.test(typed) ? { oid: typed } : { name: typed };
  const queryKey = ["inspector", switchId, typed];
  return useQuery({
    queryKey,
    queryFn: async ({ signal }): Promise<Inspection> => {
      const options = { params, schema: inspectedComponentSchema, signal, timeoutMs: TIMEOUT_MS };
      const component = await request(`/switches/${switchId}/component`, options);
      const last = client.getQueryData<Inspection>(queryKey);
      return { ...component, before: last && { attributes: last.attributes, readAt: last.readAt } };
    },
    staleTime: FOLLOW_SECONDS * 1000,
    refetchInterval: follow ? FOLLOW_SECONDS * 1000 : false,
    refetchOnReconnect: false,
  });
}

interface MoreChildren {
  items: Child[];
  hasMore: boolean;
  loading: boolean;
  problem: string | undefined;
  readMore(): void;
}

/** The pages after the one that came with the component. */
export function useMoreChildren(switchId: string, name: string, childClass: ChildClass): MoreChildren {
  const query = useInfiniteQuery({
    queryKey: ["inspector", switchId, name, childClass.class, childClass.next],
    queryFn: ({ pageParam, signal }) =>
      request(`/switches/${switchId}/component/children`, {
        params: { name, class: childClass.class, after: pageParam },
        schema: childrenPageSchema,
        signal,
        timeoutMs: TIMEOUT_MS,
      }),
    initialPageParam: childClass.next,
    getNextPageParam: (page) => page.next,
    enabled: false,
  });
  return {
    items: query.data?.pages.flatMap((page) => page.items) ?? [],
    hasMore: query.data ? query.hasNextPage : childClass.next !== null,
    loading: query.isFetching,
    problem: query.error?.message ?? query.data?.pages.at(-1)?.problems[0]?.message,
    readMore: () => void query.fetchNextPage(),
  };
}
