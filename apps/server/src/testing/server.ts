import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { inject } from "vitest";
import { createServer, type Seams } from "../commands/server/wiring.ts";
import { DEFAULT_SETTINGS, type Settings } from "../platform/settings.ts";
import { onFinished } from "./lifetime.ts";
import { ensureDatabase } from "./postgres.ts";

export const SECRET_KEY = "ab".repeat(32);
/** True in the run of these tests on PostgreSQL. */
export const ON_POSTGRES = inject("postgresUrl") !== undefined;
export const ADMIN_TOKEN = "test-token-0123456789abcdef";

/** A folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "trunkwatch-test-"));
  onFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function fakeClock(start = "2026-03-02T12:00:00Z") {
  let time = Date.parse(start);
  return {
    now: () => time,
    advance(ms: number) {
      time += ms;
    },
  };
}

/** A folder stands for the same database each time, so that a test can restart its server. */
async function sharedDatabaseFor(dataDir: string) {
  return ON_POSTGRES
    ? { databaseUrl: await ensureDatabase(inject("postgresUrl"), basename(dataDir)), secretKey: SECRET_KEY }
    : {};
}

export async function scratchLocation() {
  const dataDir = scratchFolder();
  return { dataDir, ...(await sharedDatabaseFor(dataDir)) };
}

/** A real server on a scratch database. Nothing runs by itself until the test calls `startWork`. */
export async function startTestServer(overrides: Partial<Settings> = {}, seams: Seams = {}) {
  const dataDir = overrides.dataDir ?? scratchFolder();
  const settings = {
    ...DEFAULT_SETTINGS,
    port: 0,
    trapPort: 0,
    logLevel: "silent",
    adminToken: ADMIN_TOKEN,
    ...(await sharedDatabaseFor(dataDir)),
    ...overrides,
    dataDir,
  } as const;
  const server = await createServer(settings, seams);
  onFinished(server.close);

  /** `path` is under /api/v1. */
  function request(method: string, path: string, payload?: unknown, headers = {}) {
    return server.app.inject({
      method,
      url: `/api/v1${path}`,
      payload,
      headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers },
    });
  }

  /** The JSON of a request that must succeed. */
  async function call(method: string, path: string, payload?: unknown) {
    const reply = await request(method, path, payload);
    if (reply.statusCode >= 300) throw new Error(`${method} ${path} answered ${reply.statusCode}: ${reply.body}`);
    return reply.body ? reply.json() : undefined;
  }

  return {
    ...server,
    settings,
    request,
    call,
    get: (path: string) => call("GET", path),
    addSwitch: async (port: number, more = {}): Promise<string> =>
      (await call("POST", "/switches", { host: "127.0.0.1", port, community: "public", ...more })).id,
    poll: (id: string) => call("POST", `/switches/${id}/poll`),
    async runJob(name: string) {
      const job = server.features.flatMap((feature) => feature.jobs ?? []).find((candidate) => candidate.name === name);
      if (!job) throw new Error(`There is no job ${name}`);
      await job.run(server.services.stopping);
    },
  };
}
