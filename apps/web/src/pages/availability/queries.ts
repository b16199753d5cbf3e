import type { QueryTopic } from "../../api/queries.ts";
import type { RangeName } from "../../chart/range.ts";

export const DEFAULT_RANGE: RangeName = "30d";

/** The server never announces this topic. A sum over the whole network is too costly to repeat at every change. */
export const WHOLE_NETWORK_TOPIC: QueryTopic = "planning";
