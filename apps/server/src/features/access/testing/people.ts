import { onTestFinished } from "vitest";

export const PASSWORD = "correct horse battery";

/** A client that keeps cookies as a browser does, and sends no token. `path` is under /api/v1. */
export function browserAt(server, remoteAddress = "127.0.0.1") {
  const jar: Record<string, string> = {};
  async function send(method: string, path: string, payload?: unknown, headers = {}) {
    const reply = await server.app.inject({
      method,
      url: `/api/v1${path}`,
      payload,
      headers,
      cookies: jar,
      remoteAddress,
    });
    for (const { name, value } of reply.cookies) {
      if (value) jar[name] = value;
      else delete jar[name];
    }
    return reply;
  }
  return {
    jar,
    send,
    headers: () => ({
      cookie: Object.entries(jar)
        .map((pair) => pair.join("="))
        .join("; "),
    }),
    status: async (method: string, path: string, payload?: unknown) => (await send(method, path, payload)).statusCode,
    signIn: (name: string, password = PASSWORD) => send("POST", "/auth/sign-in", { name, password }),
    actor: async () => (await send("GET", "/auth/session")).json().actor,
  };
}

/** Adds a user, named after the role unless a name is given, and signs them in. */
export async function signedIn(server, role: string, name = role) {
  const { id } = await server.call("POST", "/users", { name, role, password: PASSWORD });
  const browser = browserAt(server);
  await browser.signIn(name);
  return { ...browser, id };
}

export const keyOf = (link: string) => link.split("#key=")[1];

/** Makes a display link, and opens it. */
export async function display(server, name = "NOC") {
  const { id, url } = await server.call("POST", "/display-links", { name });
  const browser = browserAt(server);
  await browser.send("POST", "/auth/display", { key: keyOf(url) });
  return { ...browser, id, key: keyOf(url) };
}

export async function bearer(server, role: string, name = role) {
  const { id, token } = await server.call("POST", "/tokens", { name, role });
  return { id, token, headers: () => ({ authorization: `Bearer ${token}` }) };
}

export async function openStream(url: string, headers) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const reply = await fetch(`${url}/api/v1/stream`, { headers, signal: stop.signal });
  if (!reply.ok) throw new Error(`The stream answered ${reply.status}`);
  const stream = { text: "", open: true };
  const ended = (async () => {
    for await (const chunk of reply.body.pipeThrough(new TextDecoderStream())) stream.text += chunk;
    stream.open = false;
  })();
  ended.catch(() => undefined);
  return Object.assign(stream, { ended });
}
