import { sql } from "kysely";
import { expect, test } from "vitest";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ON_POSTGRES } from "../../testing/server.ts";

// SQLite fails past `max_page_count` with the error that a full disk gives.
test.skipIf(ON_POSTGRES)(
  "on a full disk live state carries on under a warning, and storing resumes by itself",
  async () => {
    const { server, network, clock, pollAll, ids } = await startWatchedNetwork({ nodes: ["OTTAWA"] });
    const { db } = server.services;
    await pollAll();
    await sql`vacuum`.execute(db);
    await sql`pragma max_page_count = 1`.execute(db);

    network.fail("TORONTO-OTTAWA");
    clock.advance(MINUTE);
    await pollAll();
    expect((await server.get("/status")).warnings).toMatchObject([
      { code: "storage", message: expect.stringContaining("disk is full") },
    ]);
    expect((await server.get("/trunks?health=down")).items).toMatchObject([{ remoteNode: "TORONTO", stale: false }]);
    const note = await server.request("PUT", "/labels", {
      switchId: ids.OTTAWA,
      component: "Trk/1",
      note: "€".repeat(2000),
    });
    expect(note.json()).toMatchObject({ status: 507, detail: expect.stringContaining("disk is full") });

    await sql`pragma max_page_count = 1000000`.execute(db);
    clock.advance(MINUTE);
    await pollAll();
    expect((await server.get("/status")).warnings).toEqual([]);
    expect((await server.get(`/switches/${ids.OTTAWA}/polls`)).total).toBe(2);
  },
);
