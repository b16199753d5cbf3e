import type { UseQueryResult } from "@tanstack/react-query";
import { type List, listOf, type Row, rowSchema } from "@trunkwatch/api";
import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import type { Params } from "../api/client.ts";
import { useApi } from "../api/queries.ts";

/** A live list of one kind. `params` are those of `readingQuerySchema`. */
export function useReadings<K extends KindId>(
  kind: K,
  params: Params & { switchId?: string },
  enabled = true,
): UseQueryResult<List<Row<K>>> {
  return useApi("readings", `/${KINDS[kind].path}`, listOf(rowSchema(kind)), {
    params,
    switchId: params.switchId,
    enabled,
  });
}
