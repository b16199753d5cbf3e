import { notifications } from "@mantine/notifications";
import {
  keepPreviousData,
  QueryClient,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from "@tanstack/react-query";
import type { Topic } from "@trunkwatch/api/topics";
import type { z } from "zod";
import { ApiError, type Params, request } from "./client.ts";

/** What a query depends on. The server announces none of the last three, so those are not refetched on a change. */
export type QueryTopic = Topic | "search" | "planning" | "directory";

const RETRY_MS = 5000;

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // The browser's idea of being online says nothing about a network without internet.
      networkMode: "always",
      retry: false,
      refetchOnWindowFocus: false,
      // The stream says when data is out of date.
      staleTime: 30_000,
      gcTime: 60_000,
      refetchInterval: ({ state }) => (state.error instanceof ApiError && state.error.transient ? RETRY_MS : false),
    },
    mutations: { networkMode: "always" },
  },
});

export interface ApiQueryOptions {
  params?: Params;
  enabled?: boolean;
  /** Keeps the last reply on screen while one for other parameters loads. */
  keepPrevious?: boolean;
  /** Refetches only for changes to this switch. */
  switchId?: string;
  timeoutMs?: number;
}

/** A GET that is fetched again whenever the stream reports a change to `topic`. */
export function useApi<Reply>(
  topic: QueryTopic,
  path: string,
  schema: z.ZodType<Reply>,
  { params, enabled, keepPrevious, switchId, timeoutMs }: ApiQueryOptions = {},
): UseQueryResult<Reply> {
  return useQuery({
    queryKey: [topic, path, params],
    queryFn: ({ signal }) => request(path, { params, schema, signal, timeoutMs }),
    enabled,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    meta: { switchId },
  });
}

export interface ActionOptions<Input, Reply> {
  run: (input: Input) => Promise<Reply>;
  /** Fetched again afterwards. */
  topics?: readonly QueryTopic[];
  /** A toast on success. */
  done?: string | ((reply: Reply) => string);
  onSuccess?: (reply: Reply) => void;
  /** Gets the refused fields that it has; any other failure is a toast. */
  form?: { getValues: () => object; setErrors: (errors: Record<string, string>) => void };
}

/** A change that the operator asks for. No failure goes unseen. */
export function useAction<Input = void, Reply = void>({
  run,
  topics = [],
  done,
  onSuccess,
  form,
}: ActionOptions<Input, Reply>): UseMutationResult<Reply, Error, Input> {
  return useMutation({
    mutationFn: run,
    onSuccess: (reply) => {
      if (done) notifications.show({ message: typeof done === "string" ? done : done(reply) });
      onSuccess?.(reply);
      for (const topic of topics) void queryClient.invalidateQueries({ queryKey: [topic] });
    },
    onError: (error) => {
      const fieldErrors = error instanceof ApiError ? error.fieldErrors : {};
      form?.setErrors(fieldErrors);
      const fields = Object.keys(fieldErrors).map((path) => path.split(".")[0] ?? path);
      const allShown = form && fields.length > 0 && fields.every((field) => field in form.getValues());
      if (!allShown)
        notifications.show({ color: "red", title: "That did not work", message: error.message, autoClose: 10_000 });
    },
  });
}
