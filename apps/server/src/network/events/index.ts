import { eventQuerySchema, eventSchema, listOf } from "@trunkwatch/api";
import { operation } from "../../platform/http/api.ts";
import { DAY } from "../../platform/runtime/clock.ts";
import type { Feature, Services } from "../services.ts";
import { changesOf } from "./changes.ts";
import { insertEvents, listEvents } from "./store.ts";

export function eventsFeature({ db, network, settings }: Services): Feature {
  return {
    async pollStep(transaction, outcome) {
      const changes = changesOf(outcome, network);
      await insertEvents(transaction, outcome.after.id, outcome.at, changes);
      return changes.length > 0 ? ["events"] : [];
    },
    async expire(now) {
      await db
        .deleteFrom("events")
        .where("at", "<", now - settings.hourlyHistoryDays * DAY)
        .execute();
    },
    routes(api) {
      api.get(
        "/events",
        operation("viewer", "Changes of state, provisioning and routes, newest first", {
          querystring: eventQuerySchema,
          response: { 200: listOf(eventSchema) },
        }),
        ({ query }) => listEvents(db, network, query),
      );
    },
  };
}
