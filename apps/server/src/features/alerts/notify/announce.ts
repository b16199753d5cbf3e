import type { Services } from "../../../network/services.ts";
import type { Db } from "../../../platform/db/schema.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { serviceCatalog } from "../../services/index.ts";
import { AlertChanges } from "../changes.ts";
import { impactOfAlert } from "../impact.ts";
import type { OpenIncident } from "../incidents/survey.ts";
import { siteOf } from "../scope.ts";
import { alertsById, type StoredAlert } from "../store.ts";
import { loadChannels, type StoredChannel } from "./channels.ts";
import { type Composer, compose } from "./compose.ts";
import { decide, type News, type Situation } from "./decide.ts";
import { isAlertmanager } from "./destination.ts";
import { type MessageImpact, messageImpactOf } from "./impact.ts";
import { loadNotices, type Notice, removeNotices, saveNotices } from "./notices.ts";
import { enqueue, waitingQueues } from "./outbox.ts";
import { ALERTMANAGER_REFRESH_MS } from "./send/alertmanager.ts";

const EVENT_WORDS = { resolved: "Recovery", firing: "Notification", reminder: "Reminder" } as const;

function refreshMsOf({ destination }: StoredChannel): number | undefined {
  return isAlertmanager(destination.reveal()) ? ALERTMANAGER_REFRESH_MS : undefined;
}

/** An alert's impact is worked out once, however many channels hear of it. */
function composerFor(services: Services, baseUrl: string, now: number): Composer {
  const impacts = new Map<string, MessageImpact | null>();
  return {
    network: services.network,
    baseUrl,
    now,
    impactOf({ data }) {
      if (!impacts.has(data.id))
        impacts.set(data.id, messageImpactOf(impactOfAlert(serviceCatalog(services), data, now)));
      return impacts.get(data.id) ?? null;
    },
  };
}

/** The message and the note that it was sent commit together, so a crash neither loses nor repeats it. */
async function post(
  transaction: Db,
  composer: Composer,
  channel: StoredChannel,
  notices: ReadonlyMap<string, Notice>,
  news: readonly News[],
): Promise<void> {
  const { now } = composer;
  const changes = new AlertChanges(now);
  for (const event of ["resolved", "firing", "reminder"] as const) {
    const ofEvent = news.filter((item) => item.event === event);
    for (const message of compose(composer, event, ofEvent, notices)) {
      await enqueue(transaction, channel.id, message, now);
      const ids = message.alerts.map(({ id }) => id);
      if (event === "resolved") await removeNotices(transaction, channel.id, ids);
      else {
        const told = message.alerts.filter(({ id }) => event === "firing" || notices.has(id));
        await saveNotices(
          transaction,
          told.map(({ id, incidentSeverity: severity, labels }) => ({
            channelId: channel.id,
            alertId: id,
            severity,
            labels,
            toldAt: now,
          })),
        );
      }
      if (event === "reminder")
        await transaction.updateTable("notices").set({ told_at: now }).where("channel_id", "=", channel.id).execute();
      if (event !== "reminder" || refreshMsOf(channel) === undefined)
        for (const id of ids) changes.note(id, "notified", `${EVENT_WORDS[event]} for ${channel.name}`);
    }
  }
  await changes.write(transaction);
}

/** Puts what each channel should hear into its outbox. Answers when more falls due. */
export async function announce(
  services: Services,
  baseUrl: string,
  incidents: readonly OpenIncident[],
  now: number,
): Promise<number> {
  const { db, vault, bus, network } = services;
  const channels = await loadChannels(db, vault);
  if (channels.length === 0) return Infinity;
  const allNotices = await loadNotices(db);
  const alerts = new Map<string, StoredAlert>(
    incidents.flatMap(({ members }) => members.map((alert) => [alert.data.id, alert])),
  );
  const others = allNotices.map(({ alertId }) => alertId).filter((id) => !alerts.has(id));
  for (const alert of await alertsById(db, others)) alerts.set(alert.data.id, alert);
  const situation: Situation = {
    now,
    incidents,
    alerts,
    siteOf: (id) => siteOf(network, id),
    isPaused: (id) => network.find(id)?.record.settings.paused === true,
  };
  const behind = new Set((await waitingQueues(db)).flatMap(({ channelId, recipient }) => (recipient ? [] : channelId)));

  const composer = composerFor(services, baseUrl, now);
  let nextAt = Infinity;
  for (const channel of channels) {
    const notices = new Map(
      allNotices.filter(({ channelId }) => channelId === channel.id).map((notice) => [notice.alertId, notice]),
    );
    const decision = decide({ ...channel, notices, refreshMs: refreshMsOf(channel) }, situation);
    nextAt = Math.min(nextAt, decision.dueAt);
    await saveNotices(db, decision.eased);
    // Reminders would only pile up behind a dead receiver.
    const news = decision.news.filter(({ event }) => event !== "reminder" || !behind.has(channel.id));
    if (news.length === 0) continue;
    // For a storm of incidents this takes long, so it is done in slices and before the transaction.
    for await (const { event, alert } of paced(news)) if (event !== "resolved") composer.impactOf(alert);
    await db.transaction().execute((transaction) => post(transaction, composer, channel, notices, news));
    bus.publish({ topics: ["channels", "alerts"] });
  }
  return nextAt;
}
