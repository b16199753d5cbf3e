import type { Services } from "../../../network/services.ts";
import { loadChannels } from "./channels.ts";
import { type Mail, sendMail } from "./send/mail.ts";

export async function listMailChannels({
  db,
  vault,
}: Pick<Services, "db" | "vault">): Promise<{ id: string; name: string; to: string[] }[]> {
  return (await loadChannels(db, vault)).flatMap(({ id, name, destination: sealed }) => {
    const destination = sealed.reveal();
    return destination.type === "email" ? { id, name, to: destination.to } : [];
  });
}

/**
 * Sends one mail through an e-mail channel's server, now and not by the outbox, to `to` or else the channel's recipients.
 * A channel that is disabled for alerts still sends. A mail that reached only some recipients is `sent`, with an error.
 */
export async function mailThrough(
  { db, vault, stopping }: Pick<Services, "db" | "vault" | "stopping">,
  channelId: string,
  { to, ...mail }: Mail & { to?: string[] },
): Promise<{ sent: boolean; error: string | null }> {
  const mailbox = (await loadChannels(db, vault)).find(({ id }) => id === channelId)?.destination.reveal();
  if (mailbox?.type !== "email") return { sent: false, error: "The e-mail channel no longer exists" };
  const failure = await sendMail(to?.length ? { ...mailbox, to } : mailbox, mail, stopping);
  return { sent: !failure || failure.kind === "partial", error: failure?.error ?? null };
}
