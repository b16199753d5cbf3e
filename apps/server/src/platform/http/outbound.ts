import type { IncomingHttpHeaders } from "node:http";
import { Agent, type Dispatcher, ProxyAgent, request } from "undici";
import { addressMatcher } from "../runtime/addresses.ts";

const LONGEST_REPLY = 4096;

/** As curl reads `NO_PROXY`: a name covers its subdomains, and a range the addresses in it. An entry may have a port. */
function isExempt(url: URL, noProxy: string): boolean {
  const host = url.hostname.replace(/^\[|\]$|\.$/g, "");
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return noProxy.split(/[\s,]+/).some((entry) => {
    const [, before = entry, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    const name = before.toLowerCase().replace(/^\*?\.|^\[|\]$|\.$/g, "");
    if (!name || onlyPort !== port) return false;
    return name === "*" || host === name || host.endsWith(`.${name}`) || addressMatcher([name])(host);
  });
}

/** The proxy that the environment names for a URL, if any. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const proxy = url.protocol === "https:" ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
  if (!proxy || isExempt(url, env.no_proxy || env.NO_PROXY || "")) return undefined;
  return proxy.includes("://") ? proxy : `http://${proxy}`;
}

export interface OutboundRequest {
  method: "GET" | "POST";
  headers?: Record<string, string>;
  body?: string;
  signal: AbortSignal;
}

export interface OutboundReply {
  status: number;
  headers: IncomingHttpHeaders;
  /** The start of the body of a reply that is no success. */
  text: string;
}

async function startOf(body: Dispatcher.ResponseData["body"]): Promise<string> {
  let text = "";
  for await (const chunk of body) {
    text += chunk;
    if (text.length >= LONGEST_REPLY) break;
  }
  return text;
}

/** One request, through the environment's proxy. A login in the URL becomes Basic authorization. No redirects. */
export async function callUrl(target: URL, { headers, ...options }: OutboundRequest): Promise<OutboundReply> {
  const url = new URL(target);
  const login = url.username && Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
  [url.username, url.password] = ["", ""];
  const proxy = proxyFor(url);
  // Proxies commonly allow CONNECT only to port 443, so plain HTTP is not tunnelled.
  const dispatcher = proxy ? new ProxyAgent({ uri: proxy, proxyTunnel: false }) : new Agent();
  // undici heeds the signal only once it has a connection, which a proxy may never give.
  const abort = (): void => void dispatcher.destroy();
  options.signal.addEventListener("abort", abort);
  try {
    const reply = await request(url, {
      ...options,
      dispatcher,
      headers: { "user-agent": "Trunkwatch", ...(login && { authorization: `Basic ${login}` }), ...headers },
    });
    reply.body.on("error", () => undefined);
    const text = reply.statusCode < 300 ? "" : await startOf(reply.body).catch(() => "");
    return { status: reply.statusCode, headers: reply.headers, text };
  } finally {
    options.signal.removeEventListener("abort", abort);
    await dispatcher.destroy();
  }
}
