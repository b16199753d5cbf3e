import fc from "fast-check";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { shared } from "../../testing/lifetime.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

const sharedNetwork = shared(async () => {
  const watched = await startWatchedNetwork({ nodes: ["REGINA"] });
  await watched.pollAll();
  return watched;
});

/** The one switch, with no labels. */
async function setUp() {
  const watched = sharedNetwork();
  const { server, ids } = watched;
  for (const { id } of server.services.network.all()) {
    if (id !== ids.REGINA) await server.call("DELETE", `/switches/${id}`);
  }
  for (const { switchId, component } of (await server.get("/labels")).items) {
    await server.call("PUT", "/labels", { switchId, component });
  }
  const [first, second] = (await server.get(`/circuits?switchId=${ids.REGINA}&sort=name`)).items.map(
    ({ name }) => name,
  );
  return {
    ...watched,
    first,
    second,
    post: async (file, query = "") =>
      (await server.request("POST", `/labels/import${query}`, file, { "content-type": "text/csv" })).json(),
    labels: async () =>
      Object.fromEntries((await server.get("/labels")).items.map((item) => [item.component, [item.label, item.note]])),
    exported: async (query = "") => (await server.request("GET", `/labels.csv${query}`)).body,
  };
}

test("a preview stores nothing, an import labels the circuits, and a second one changes nothing", async () => {
  const { server, ids, first, second, post, labels } = await setUp();
  const file = `Circuits\n\nSwitch;Circuit;Customer;Comments\nregina;${first.toUpperCase()};Crédit;"a\r\nb"\n;EM/REGINA ${second.replace("/", " / ")};A\u00a0Bank;\n`;
  expect(await post(file, "?dryRun")).toMatchObject({
    applied: 0,
    changes: [
      { row: 4, status: "new", switchName: "REGINA", component: first },
      { row: 5, component: second },
    ],
    errors: [],
    warnings: [],
  });
  expect(await labels()).toEqual({});

  expect((await post(file)).applied).toBe(2);
  expect(await labels()).toEqual({ [first]: ["Crédit", "a\nb"], [second]: ["A Bank", null] });
  expect((await server.get(`/circuits?switchId=${ids.REGINA}&q=Crédit`)).items).toMatchObject([{ name: first }]);
  expect((await server.get("/audit-log")).items[0]).toMatchObject({
    action: "Import labels",
    details: expect.stringContaining("applied: 2"),
  });
  expect(await post(file)).toMatchObject({ applied: 0, unchanged: 2, changes: [] });
});

test("the list is filtered, sorted and paged, and the export follows its filter", async () => {
  const { server, first, second, post, exported } = await setUp();
  await post(`node,component,label,note\nREGINA,${first},Zinc Mines,gold\nREGINA,${second},Acme,\nREGINA,Lp/1,,gold`);
  const listed = async (query) => (await server.get(`/labels?${query}`)).items.map(({ component }) => component);
  expect(await listed("")).toEqual([first, second, "Lp/1"]);
  expect(await listed("sort=label&offset=1")).toEqual([first, "Lp/1"]);
  expect(await listed("q=regina GOLD zinc")).toEqual([first]);
  expect((await exported("?q=acme")).trim().split("\r\n").slice(1)).toEqual([`REGINA,${second},Acme,`]);
});

test("a missing column or row keeps what is stored, and an empty cell clears it", async () => {
  const { first, second, post, labels } = await setUp();
  await post(`node,component,label,note\nREGINA,${first},A,kept\nREGINA,${second},B,`);
  expect((await post(`node,component,label\nREGINA,${first},C`)).changes).toMatchObject([
    { status: "changed", labelBefore: "A", label: "C" },
  ]);
  expect(await labels()).toEqual({ [first]: ["C", "kept"], [second]: ["B", null] });
  expect((await post(`node,component,label,note\nREGINA,${second},,`)).changes).toMatchObject([{ status: "removed" }]);
  expect(await labels()).toEqual({ [first]: ["C", "kept"] });
});

test("names each bad row, and imports the others", async () => {
  const { first, second, post, labels } = await setUp();
  const rows = [
    `ATLANTIS,${first},A`,
    "REGINA,Vcc 32,A",
    `REGINA,${first},${"x".repeat(101)}`,
    `REGINA,${first},#N/A`,
    `REGINA,EM/TORONTO ${first},A`,
    `,${first},A`,
    `REGINA,${second},B`,
    `127.0.0.1,${second},B`,
    `REGINA,${second},other`,
    "REGINA,atminterface/99 vcc/0.99,Planned",
  ];
  const { errors, warnings } = await post(["Node,Component,Label", ...rows].join("\n"));
  expect(errors.map(({ row, column, message }) => `${row} ${column}: ${message}`)).toEqual(
    [
      '2 Node: No switch is called "ATLANTIS"',
      '3 Component: A switch has no component "Vcc"',
      "4 Label: Use at most 100",
      "5 Label: The spreadsheet has changed this",
      "6 Component: This names another node",
      "7 Node: Give the node's name",
      "10 null: This is the component of row 8 again, with other text",
    ].map((start) => expect.stringContaining(start)),
  );
  expect(warnings).toMatchObject([{ row: 9 }, { row: 11, message: expect.stringContaining("did not read") }]);
  expect(await labels()).toEqual({ [second]: ["B", null], "AtmIf/99 Vcc/0.99": ["Planned", null] });
  expect((await post(`node,component\nREGINA,${first}`)).detail).toContain('needs a column "label" or "note"');
});

test("an export with the unlabelled circuits imports without a change, whatever the text", async () => {
  const { server, ids, first, second, post, labels, exported } = await setUp();
  expect(await exported("?unlabelled=true")).toContain(`REGINA,${second},,`);
  const text = fc.array(fc.constantFrom(..."=+-@'\",;#é a1", "#N/A"), { minLength: 1 }).map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(text, text, async (label, note) => {
      await server.call("PUT", "/labels", { switchId: ids.REGINA, component: first, label, note: `${note}\r\n.` });
      expect(await post(await exported("?unlabelled=true"))).toMatchObject({ changes: [], errors: [], warnings: [] });
    }),
    { seed: 1, numRuns: 20 },
  );

  await server.call("PUT", "/labels", { switchId: ids.REGINA, component: first, label: "=1+1", note: "-x" });
  const file = await exported();
  expect(file).toBe(`\ufeffnode,component,label,note\r\nREGINA,${first},'=1+1,'-x\r\n`);
  await server.call("PUT", "/labels", { switchId: ids.REGINA, component: first });
  await post(file);
  expect(await labels()).toEqual({ [first]: ["=1+1", "-x"] });
});

test("a name that two switches share is refused, and exported as an address", async () => {
  const { server, post, exported } = await setUp();
  const twins = [await server.addSwitch(1, { name: "Lab" }), await server.addSwitch(2, { name: "Lab" })];
  expect((await post("node,component,label\nlab,Trk/1,A")).errors[0].message).toContain("Several switches");
  expect((await post("node,component,label\n127.0.0.1:2,Trk/1,A")).changes).toMatchObject([{ switchId: twins[1] }]);
  expect(await exported()).toContain("127.0.0.1:2,Trk/1,A");
});

test("thousands of labels come from a workbook, and go again", async () => {
  const { server, post } = await setUp();
  const rows = Array.from({ length: 2100 }, (_, at) => ["REGINA", `AtmIf/99 Vcc/1.${at + 32}`, 70_000 + at]);
  const workbook = await writeWorkbook([["node", "component", "label"], ...rows]).toBuffer();
  expect(await post(workbook)).toMatchObject({ applied: 2100, errors: [] });
  expect(await server.get("/labels?component=AtmIf/99 Vcc/1.33")).toMatchObject({ items: [{ label: "70001" }] });
  await post(["node,component,label", ...rows.slice(1).map(([node, name]) => `${node},${name},`)].join("\n"));
  expect((await server.get("/labels")).total).toBe(1);
});
