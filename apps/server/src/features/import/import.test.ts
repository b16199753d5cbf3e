import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importFile } from "../../commands/import/file.ts";
import { describeResult } from "../../commands/import/report.ts";
import { DEFAULT_SETTINGS } from "../../platform/settings.ts";
import { ON_POSTGRES, scratchFolder, startTestServer } from "../../testing/server.ts";

const LIST = "name,host,port,community,tags\nA,127.0.0.1,1,s3cret,east\nB,127.0.0.1,2,s3cret\nC,127.0.0.1,x,s3cret\n";

function post(server, body, query = "", type = "text/csv") {
  return server.request("POST", `/switches/import${query}`, body, { "content-type": type });
}

function listFile(text = LIST) {
  const file = join(scratchFolder(), "switches.csv");
  writeFileSync(file, text);
  return file;
}

test("a dry run stores nothing, an import adds the good rows, and a second import adds nothing", async () => {
  const server = await startTestServer();
  for (const query of ["?dryRun=true", "?dryRun"]) {
    expect((await post(server, LIST, query)).json()).toMatchObject({
      added: 0,
      switches: [{ name: "A", host: "127.0.0.1", port: 1, version: "auto", status: "new" }, { name: "B" }],
      errors: [{ row: 4, column: "port" }],
    });
  }
  expect((await post(server, LIST, "?dryrun=true")).statusCode).toBe(400);
  expect((await server.get("/switches")).total).toBe(0);

  const first = await post(server, LIST, "?dryRun=false");
  expect(first.json().added).toBe(2);
  expect((await server.get("/switches?sort=name")).items).toMatchObject([{ name: "A", tags: ["east"] }, { name: "B" }]);
  const audit = await server.get("/audit-log");
  expect(audit.items).toMatchObject([{ action: "Import switches", details: expect.stringContaining("added: 2") }]);
  expect(first.body + JSON.stringify(audit)).not.toContain("s3cret");

  const second = (await post(server, LIST.replace("A,", "Renamed,"))).json();
  expect(second).toMatchObject({ added: 0, switches: [{ status: "existing" }, { status: "existing" }] });
  expect((await server.get("/switches?sort=name")).items.map(({ name }) => name)).toEqual(["A", "B"]);
});

test("warns of a repeated row, and of an address that is polled with other credentials", async () => {
  const server = await startTestServer();
  await server.addSwitch(1);
  expect((await post(server, "host,community\n127.0.0.1:1,other\n127.0.0.1:1,other")).json()).toMatchObject({
    added: 1,
    warnings: [
      { row: 2, message: expect.stringContaining("other credentials") },
      { row: 3, message: expect.stringContaining("row 2") },
    ],
  });
});

test("two imports at once add each switch once", async () => {
  const server = await startTestServer();
  const replies = await Promise.all([post(server, LIST), post(server, LIST)]);
  expect(replies[0].json().added + replies[1].json().added).toBe(2);
});

test("refuses what is too large, or is no file", async () => {
  const server = await startTestServer();
  expect((await post(server, LIST.padEnd(5_000_001))).statusCode).toBe(413);
  expect((await post(server, "{}", "", "application/json")).statusCode).toBe(415);
  expect((await post(server, "")).statusCode).toBe(400);
  expect((await post(server, LIST, "", "application/vnd.ms-excel")).json().added).toBe(2);
});

test("the template imports without a remark", async () => {
  const server = await startTestServer();
  const template = await server.request("GET", "/switches/template.csv");
  expect((await post(server, template.rawPayload, "?dryRun=true")).json()).toMatchObject({
    switches: [{ host: "192.0.2.10" }, { tags: ["core", "east"], pollSeconds: 30 }],
    errors: [],
    warnings: [],
  });
});

test("a running server finds what the command imported", async () => {
  const server = await startTestServer();
  const result = await importFile(server.settings, listFile(), {});
  expect(describeResult(result)).toBe(
    'error: row 4, column "port": Give a whole number from 1 to 65535\nAdded: 2. Already there: 0. Rows with errors: 1.',
  );
  await server.runJob("imported-switches");
  expect((await server.get("/switches")).total).toBe(2);
  expect((await server.get("/audit-log")).items).toMatchObject([{ actor: "command line" }]);
});

test.skipIf(ON_POSTGRES)("the command makes the database, except for a dry run or a refused file", async () => {
  const settings = { ...DEFAULT_SETTINGS, dataDir: join(scratchFolder(), "data") };
  expect((await importFile(settings, listFile(), { dryRun: true })).switches).toHaveLength(2);
  await expect(importFile(settings, listFile(LIST.padEnd(6e6)), {})).rejects.toThrow("larger than 5 MB");
  await expect(importFile(settings, "no-such.csv", {})).rejects.toThrow("Cannot read no-such.csv");
  expect(existsSync(settings.dataDir)).toBe(false);

  await importFile(settings, listFile(), {});
  const server = await startTestServer({ dataDir: settings.dataDir });
  expect(server.services.network.all()[0].record.credentials.reveal().community).toBe("s3cret");
});
