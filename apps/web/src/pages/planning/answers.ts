import { useInterval } from "@mantine/hooks";
import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { z } from "zod";
import { request } from "../../api/client.ts";
import { queryClient } from "../../api/queries.ts";

export const TOPIC = "planning";
export const ANSWER_TIMEOUT_MS = 60_000;

/** Answers take in the whole network, so they follow a timer and not each poll. */
const REFRESH_MS = 15_000;

export function refreshAnswers({ cancelRefetch } = { cancelRefetch: false }): void {
  void queryClient.invalidateQueries({ queryKey: [TOPIC] }, { cancelRefetch });
}

export function useRefreshedAnswers(): void {
  useInterval(() => document.hidden || refreshAnswers(), REFRESH_MS, { autoInvoke: true });
}

/** A question that is POSTed but changes nothing. A null body asks nothing yet. */
export function useAnswer<Reply>(path: string, body: object | null, schema: z.ZodType<Reply>): UseQueryResult<Reply> {
  return useQuery({
    queryKey: [TOPIC, path, body],
    queryFn: ({ signal }) => request(path, { method: "POST", body, schema, signal, timeoutMs: ANSWER_TIMEOUT_MS }),
    enabled: body !== null,
    placeholderData: body === null ? undefined : keepPreviousData,
  });
}

/** Text that is no number is passed on as it is, so that the server refuses it and says why. */
export function numberIn(text: string | undefined): number | string | undefined {
  return text === undefined || Number.isNaN(Number(text)) ? text : Number(text);
}

export function listIn(text: string | undefined): string[] {
  return text?.split(",").filter(Boolean) ?? [];
}
