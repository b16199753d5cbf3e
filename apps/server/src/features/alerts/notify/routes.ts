import { isDeepStrictEqual } from "node:util";
import { idParamsSchema, idSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import {
  type Channel,
  type ChannelInput,
  channelInputSchema,
  channelSchema,
  channelTestSchema,
  deliveryQuerySchema,
  deliverySchema,
  destinationInputSchema,
} from "@trunkwatch/api/channels";
import type { Topic } from "@trunkwatch/api/topics";
import { compareNames } from "@trunkwatch/passport/kinds";
import { z } from "zod";
import type { Services } from "../../../network/services.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { isoTime, SECOND } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { Secret } from "../../../platform/runtime/secrets.ts";
import { ALERT_TOPICS } from "../changes.ts";
import { checkScope } from "../scope.ts";
import { findChannel, loadChannels, type StoredChannel, saveChannel } from "./channels.ts";
import { testMessage } from "./compose.ts";
import { completeDestination, withoutSecrets } from "./destination.ts";
import { type Backlog, channelTroubles } from "./outbox.ts";
import { retry, retryRefusedFirings } from "./retry.ts";
import { withDeadline } from "./send/failure.ts";
import { send } from "./send/index.ts";

const MAX_CHANNELS = 100;
/** A browser is waiting, so a test does not give a mail server its ten minutes. */
const TEST_TIMEOUT_MS = 50 * SECOND;
const TOPICS: Topic[] = ["channels", ...ALERT_TOPICS];
const params = idParamsSchema;

export function channelRoutes(api: Api, services: Services, baseUrl: () => string): void {
  const { db, vault, bus, clock, network, stopping } = services;
  const body = channelInputSchema;

  function describe(channel: StoredChannel, behind: ReadonlyMap<string, Backlog>): Channel {
    const backlog = behind.get(channel.id) ?? { waiting: 0, lastError: null };
    return { ...channel, destination: withoutSecrets(channel.destination.reveal()), ...backlog };
  }

  async function save(input: ChannelInput, before?: StoredChannel): Promise<Channel> {
    checkScope(network, input.scope, before?.scope);
    const destination = new Secret(completeDestination(input.destination, before?.destination.reveal()));
    const channel = { ...input, id: before?.id ?? newId(), destination };
    await saveChannel(db, vault, channel);
    if (before && !isDeepStrictEqual(before.destination.reveal(), destination.reveal()))
      await retryRefusedFirings(db, channel.id, clock.now());
    // The change may be the mend that its outbox has been waiting for.
    const waiting = db.updateTable("deliveries").where("status", "=", "waiting").where("channel_id", "=", channel.id);
    await waiting.set({ next_attempt_at: clock.now() }).execute();
    bus.publish({ topics: TOPICS });
    return describe(channel, await channelTroubles(db));
  }

  api.get(
    "/channels",
    operation("admin", "Notification channels", {
      querystring: pageQuerySchema,
      response: { 200: listOf(channelSchema) },
    }),
    async ({ query: { offset, limit } }) => {
      const channels = (await loadChannels(db, vault)).sort((a, b) => compareNames(a.name, b.name));
      const behind = await channelTroubles(db);
      return {
        items: channels.slice(offset, offset + limit).map((one) => describe(one, behind)),
        total: channels.length,
      };
    },
  );

  api.post(
    "/channels",
    operation("admin", "Add a notification channel", { body, response: { 201: channelSchema } }),
    async (request, reply) => {
      if ((await loadChannels(db, vault)).length >= MAX_CHANNELS)
        throw new HttpError(409, `There can be at most ${MAX_CHANNELS} channels`);
      return reply.code(201).send(await save(request.body));
    },
  );

  api.put(
    "/channels/:id",
    operation("admin", "Change a notification channel", { params, body, response: { 200: channelSchema } }),
    async (request) => save(request.body, await findChannel(db, vault, request.params.id)),
  );

  api.delete(
    "/channels/:id",
    operation("admin", "Delete a channel with its outbox and log", { params }),
    async (request, reply) => {
      const { id } = await findChannel(db, vault, request.params.id);
      await db.deleteFrom("channels").where("id", "=", id).execute();
      bus.publish({ topics: TOPICS });
      return reply.code(204).send();
    },
  );

  api.post(
    "/channels/test",
    operation("admin", "Send a test message to a stored channel, a new destination, or a change to one", {
      body: z.strictObject({ channelId: idSchema.optional(), destination: destinationInputSchema.optional() }),
      response: { 200: channelTestSchema },
    }),
    async ({ body: { channelId, destination: input } }) => {
      const stored = channelId ? (await findChannel(db, vault, channelId)).destination.reveal() : undefined;
      const destination = input ? completeDestination(input, stored) : stored;
      if (!destination) throw new HttpError(400, "Give a channelId, a destination or both");
      const now = clock.now();
      const message = testMessage({ network, baseUrl: baseUrl(), now });
      const failure = await withDeadline(stopping, TEST_TIMEOUT_MS, (signal) =>
        send(destination, message, { now, signal }),
      );
      return { ok: !failure, error: failure?.error ?? null };
    },
  );
}

export function deliveryRoutes(api: Api, { db, vault, bus, clock }: Services): void {
  api.get(
    "/deliveries",
    operation("viewer", "The outbox and its log, newest first", {
      querystring: deliveryQuerySchema,
      response: { 200: listOf(deliverySchema) },
    }),
    async ({ query: { channelId, status, limit, offset } }) => {
      let deliveries = db.selectFrom("deliveries");
      if (channelId) deliveries = deliveries.where("channel_id", "=", channelId);
      if (status) deliveries = deliveries.where("status", "in", status);
      const { total } = await deliveries
        .select(({ fn }) => fn.countAll<number>().as("total"))
        .executeTakeFirstOrThrow();
      const rows = await deliveries
        .select([
          "id",
          "channel_id",
          "title",
          "status",
          "created_at",
          "attempts",
          "next_attempt_at",
          "sent_at",
          "error",
          "recipient",
        ])
        .orderBy("created_at", "desc")
        .orderBy("place", "desc")
        .limit(limit)
        .offset(offset)
        .execute();
      const names = new Map((await loadChannels(db, vault)).map(({ id, name }) => [id, name]));
      const items = rows.map(({ channel_id, created_at, next_attempt_at, sent_at, ...row }) => ({
        ...row,
        channelId: channel_id,
        channelName: names.get(channel_id) ?? "",
        createdAt: isoTime(created_at),
        nextAttemptAt: isoTime(next_attempt_at),
        sentAt: isoTime(sent_at),
      }));
      return { items, total };
    },
  );

  api.post(
    "/deliveries/:id/retry",
    operation("admin", "Try a waiting or refused message now", { params }),
    async (request, reply) => {
      await retry(db, request.params.id, clock.now());
      bus.publish({ topics: ["channels", "alerts"] });
      return reply.code(204).send();
    },
  );
}
