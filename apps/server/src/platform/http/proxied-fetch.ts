import { Agent, fetch, ProxyAgent, type RequestInit } from "undici";
import { proxyFor } from "./outbound.ts";

const MAX_REPLY_BYTES = 1024 * 1024;

/** `fetch` for libraries that take one, through the environment's proxy. */
export async function fetchThroughProxy(url: string, options: object): Promise<Response> {
  const proxy = proxyFor(new URL(url));
  const limits = { maxResponseSize: MAX_REPLY_BYTES };
  const dispatcher = proxy ? new ProxyAgent({ uri: proxy, proxyTunnel: false, ...limits }) : new Agent(limits);
  try {
    const reply = await fetch(url, { ...(options as RequestInit), dispatcher });
    return new Response((await reply.text()) || null, { status: reply.status, headers: [...reply.headers] });
  } finally {
    void dispatcher.destroy();
  }
}
