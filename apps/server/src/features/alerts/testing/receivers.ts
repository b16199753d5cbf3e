import { once } from "node:events";
import { createServer } from "node:http";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

/** A real HTTP server. It keeps the requests that it answers with success; status 0 never answers. */
export async function startWebhook() {
  // A proxy that the developer's shell names must not get the tests' traffic.
  for (const name of Object.keys(process.env)) if (/^(https?|no)_proxy$/i.test(name)) delete process.env[name];
  const hook = { url: "", status: 200, headers: {}, text: undefined, attempts: 0, requests: [], bodies: [] };
  const server = createServer(async (request, response) => {
    const chunks = await request.toArray();
    hook.attempts++;
    if (hook.status === 0) return;
    if (hook.status === 200) {
      hook.requests.push(request);
      hook.bodies.push(JSON.parse(Buffer.concat(chunks).toString() || "null"));
    }
    // The real date would contradict the tests' clock.
    response.sendDate = false;
    response.writeHead(hook.status, hook.headers).end(hook.text ?? `You asked for ${request.url}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  hook.url = `http://127.0.0.1:${server.address().port}`;
  return hook;
}

/** A real SMTP server that takes one password and refuses mail for `nobody@`, and defers it for those in `deferring`. */
export async function startMailServer(password: string, options = {}) {
  const [mails, deferring] = [[], new Set<string>()];
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ["STARTTLS"],
    closeTimeout: 100,
    onAuth: (auth, _, done) =>
      auth.password === password ? done(null, { user: auth.username }) : done(new Error(`Not ${auth.password}`)),
    onRcptTo({ address }, _, done) {
      if (deferring.has(address)) done(Object.assign(new Error("Greylisted"), { responseCode: 450 }));
      else done(address.startsWith("nobody@") ? new Error("No such user") : null);
    },
    async onData(stream, { envelope, hostNameAppearsAs: ehloName }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString();
      mails.push({ to: envelope.rcptTo.map(({ address }) => address), raw: raw.replaceAll("=\r\n", ""), ehloName });
      done();
    },
    ...options,
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return { port: server.server.address().port, mails, deferring };
}
