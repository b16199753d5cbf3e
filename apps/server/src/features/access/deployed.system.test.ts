import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startPostgres } from "../../testing/postgres.ts";
import { launch, launchServer } from "../../testing/process.ts";
import { SECRET_KEY, scratchFolder, startTestServer } from "../../testing/server.ts";
import { bearer, browserAt, keyOf, openStream, PASSWORD, signedIn } from "./testing/people.ts";

const ADMIN = { name: "admin", password: PASSWORD };
const PATIENCE = { timeout: 60_000 };

function certificate() {
  const folder = scratchFolder();
  const [tlsCert, tlsKey] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const options =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...options.split(" "), "-out", tlsCert, "-keyout", tlsKey], { stdio: "ignore" });
  return { files: { tlsCert, tlsKey }, cert: readFileSync(tlsCert), key: readFileSync(tlsKey) };
}

async function postOverTls(url, ca, body, headers = {}) {
  const options = { method: "POST", ca, agent: false, localAddress: "127.0.0.7" };
  const request = https.request(url, { ...options, headers: { "content-type": "application/json", ...headers } });
  const [reply] = await once(request.end(JSON.stringify(body)), "response");
  reply.resume();
  return { status: reply.statusCode, cookie: reply.headers["set-cookie"]?.[0] };
}

test("it serves TLS from given files, with Secure cookies", async () => {
  const { files, cert } = certificate();
  const server = await startTestServer(files);
  await server.call("POST", "/users", { ...ADMIN, role: "admin" });
  const url = await server.listen();
  const signIn = (headers) => postOverTls(`${url}/api/v1/auth/sign-in`, cert, ADMIN, headers);
  expect((await signIn()).cookie).toMatch(/; HttpOnly; Secure; SameSite=Strict$/);
  expect((await signIn({ origin: url })).status).toBe(200);
  expect((await signIn({ origin: url.replace("https", "http") })).status).toBe(403);

  await expect(startTestServer({ tlsCert: files.tlsCert })).rejects.toThrow("together");
  await expect(startTestServer({ ...files, tlsKey: certificate().files.tlsKey })).rejects.toThrow("Cannot serve TLS");
  await expect(startTestServer({ ...files, tlsKey: files.tlsCert })).rejects.toThrow("Cannot serve TLS");
});

test("behind a proxy that ends TLS and rewrites Host, it knows the browser's address, scheme and origin", async () => {
  const { cert, key } = certificate();
  const server = await startTestServer({ trustProxy: "127.0.0.1" });
  await server.call("POST", "/users", { ...ADMIN, role: "admin" });
  const upstream = new URL(await server.listen());
  const proxy = https.createServer({ cert, key }, (request, response) => {
    const forwarded = {
      host: upstream.host,
      "x-forwarded-host": request.headers.host,
      "x-forwarded-proto": "https",
      "x-forwarded-for": request.socket.remoteAddress,
    };
    const options = { method: request.method, path: request.url, headers: { ...request.headers, ...forwarded } };
    request.pipe(
      http.request(upstream, options, (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers))),
    );
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const origin = `https://127.0.0.1:${proxy.address().port}`;
  const post = (path, body, headers) => postOverTls(`${origin}/api/v1${path}`, cert, body, headers);

  const signedInWith = (await post("/auth/sign-in", ADMIN)).cookie;
  expect(signedInWith).toContain("; Secure");
  const cookie = signedInWith.split(";")[0];
  expect((await post("/walls", { name: "NOC" }, { cookie, origin: "https://other.example" })).status).toBe(403);
  expect((await post("/walls", { name: "NOC" }, { cookie, origin })).status).toBe(201);
  expect((await server.get("/audit-log?q=NOC")).items).toMatchObject([{ actor: "admin", address: "127.0.0.7" }]);
});

test("while PostgreSQL is away, those who were looking carry on and nobody is signed out", async () => {
  const cluster = await startPostgres();
  onTestFinished(cluster.remove);
  const server = await startTestServer({ databaseUrl: cluster.url, secretKey: SECRET_KEY });
  const [user, unseen] = [await signedIn(server, "viewer"), await bearer(server, "viewer")];
  const stream = await openStream(await server.listen(), user.headers());

  cluster.stop();
  await expect.poll(() => stream.text.split("cannot be reached").length, PATIENCE).toBeGreaterThan(3);
  expect(await user.status("GET", "/switches")).toBe(200);
  expect((await user.actor()).name).toBe("viewer");
  expect((await server.request("GET", "/switches", undefined, unseen.headers())).statusCode).toBe(503);
  expect((await browserAt(server).signIn("viewer")).statusCode).toBe(503);

  cluster.start();
  await expect.poll(() => user.status("GET", "/walls"), PATIENCE).toBe(200);
  expect(stream.open).toBe(true);
});

test("the command prints the setup link at each start until it is used, and resets a password", {
  timeout: 400_000,
}, async () => {
  const data = ["--data", scratchFolder()];
  async function start() {
    const server = await launchServer(data);
    const post = async (path, body) => {
      const headers = { "content-type": "application/json" };
      return (await fetch(`${server.url}/api/v1${path}`, { method: "POST", headers, body: JSON.stringify(body) }))
        .status;
    };
    const link = () => /"setupUrl":"(.*?)"/.exec(server.output.stdout)?.[1];
    return { ...server, post, link };
  }
  const first = await start();
  await expect.poll(first.link, PATIENCE).toContain(`${first.url}/setup#key=`);
  await first.kill();
  const second = await start();
  await expect.poll(second.link, PATIENCE).toBeDefined();
  expect(await second.post("/auth/setup", { ...ADMIN, key: keyOf(second.link()) })).toBe(200);
  await second.kill();

  const third = await start();
  const { stdout } = await launch(["reset-password", "admin", ...data]).exited;
  expect(await third.post("/auth/sign-in", { name: "admin", password: stdout.trim().split(" ").at(-1) })).toBe(200);
  const piped = launch(["reset-password", "admin", "--password-stdin", ...data]);
  piped.child.stdin.end("one of my own choice\n");
  expect((await piped.exited).code).toBe(0);
  expect(await third.post("/auth/sign-in", { name: "admin", password: "one of my own choice" })).toBe(200);
  expect(await launch(["reset-password", "root", ...data]).exited).toMatchObject({
    code: 1,
    stderr: "error: There is no user root. Admins: admin.\n",
  });
  expect(third.link()).toBeUndefined();
});
