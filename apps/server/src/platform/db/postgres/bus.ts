import { TOPICS } from "@trunkwatch/api/topics";
import { z } from "zod";
import { type Bus, createLocalBus } from "../../runtime/bus.ts";
import { SECOND } from "../../runtime/clock.ts";
import { newId } from "../../runtime/ids.ts";
import { CHANNEL, type Link } from "./link.ts";

/** A server can die between its commit and its NOTIFY, so each also looks for itself now and then. */
const CATCH_UP_MS = 30 * SECOND;

const envelopeSchema = z.object({
  from: z.string(),
  topics: z.array(z.string()),
  switchId: z.string().optional(),
  pollRevision: z.number().optional(),
});

function parseEnvelope(payload: string): z.infer<typeof envelopeSchema> | undefined {
  try {
    return envelopeSchema.parse(JSON.parse(payload));
  } catch {
    return undefined;
  }
}

/** Carries messages to the other servers with LISTEN and NOTIFY. */
export function createPostgresBus(link: Link): Bus & { close(): void } {
  const local = createLocalBus();
  const self = newId();

  link.on("notification", (payload) => {
    const envelope = parseEnvelope(payload);
    if (!envelope || envelope.from === self) return;
    const { topics, switchId, pollRevision } = envelope;
    local.publish({ topics: TOPICS.filter((topic) => topics.includes(topic)), switchId, pollRevision });
  });
  // Whatever was announced while we were away is lost.
  link.on("up", () => local.publish({ topics: TOPICS }));
  const timer = setInterval(() => local.publish({ topics: ["switches"] }), CATCH_UP_MS).unref();

  async function notify(payload: string): Promise<void> {
    await link.session.query("select pg_notify($1, $2)", [CHANNEL, payload]);
  }

  return {
    subscribe: local.subscribe,
    publish(message) {
      local.publish(message);
      // If this fails the others catch up by themselves.
      notify(JSON.stringify({ from: self, ...message })).catch(() => undefined);
    },
    close: () => clearInterval(timer),
  };
}
