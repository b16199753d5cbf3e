import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { HttpError } from "../../platform/http/errors.ts";
import { readList } from "./list.ts";

const SHEET = "xl/worksheets/sheet1.xml";
const PLAIN = await writeWorkbook([
  ["host", "community"],
  ["192.0.2.1", "public"],
]).toBuffer();

/** The plain workbook with more rows, as XML. */
function withRows(xml: string) {
  const parts = unzipSync(PLAIN);
  const sheet = Buffer.from(parts[SHEET]).toString().replace("</sheetData>", `${xml}</sheetData>`);
  return Buffer.from(zipSync({ ...parts, [SHEET]: Buffer.from(sheet) }, { level: 1 }));
}

test("reads the sheet that has the list, with its row numbers, numbers, dates and booleans", async () => {
  const date = { value: new Date("2026-03-02T00:00:00Z"), format: "dd/mm/yyyy" };
  const data = [
    ["Our switches"],
    [],
    ["Name", "IP Address", "Port", "Community", "Version", "Paused", "Tags"],
    ["Zürich", "192.0.2.1", 1161, 12_345, 1, true, date],
    [0.1 + 0.2, "192.0.2.2", null, "007"],
    ["Bern", "192.0.2.3", "x", 1e20],
  ];
  const file = await writeWorkbook([
    { sheet: "Read me", data: [["Host"], ["is the address"]] },
    { sheet: "Switches", data },
  ]).toBuffer();
  const { entries, errors, warnings } = await readList(file);
  expect(
    entries.map(({ row, connection }) => ({ row, ...connection.settings, ...connection.credentials.reveal() })),
  ).toMatchObject([
    { row: 4, name: "Zürich", port: 1161, community: "12345", version: "1", paused: true, tags: ["2026-03-02"] },
    { row: 5, name: "0.3", port: 161, community: "007" },
  ]);
  expect(errors.map(({ row, column }) => `${row} ${column}`)).toEqual(["6 Community", "6 Port"]);
  expect(warnings).toMatchObject([{ message: 'Only the sheet "Switches" is read, not "Read me"' }]);
});

test("takes a formula's result, reports a failed one, and ignores formatted empty cells", async () => {
  const row = (n: number, cell: string) =>
    `<row r="${n}"><c r="A${n}" t="str"><f>X</f><v>192.0.2.${n}</v></c><c r="B${n}" ${cell}</c></row>`;
  const formatted = '<row r="5000"><c r="XFD5000" s="0"/></row>';
  const list = await readList(withRows(row(3, 't="str"><v>x</v>') + row(4, 't="e"><v>#N/A</v>') + formatted));
  expect(list.entries.map(({ connection }) => connection.settings.host)).toEqual(["192.0.2.1", "192.0.2.3"]);
  expect(list.errors).toMatchObject([{ row: 4, message: expect.stringContaining("spreadsheet has changed") }]);
});

test("refuses a workbook that unpacks to too much, whatever size it declares", async () => {
  const parts = { "xl/workbook.xml": Buffer.alloc(1), [SHEET]: Buffer.alloc(51e6, " ") };
  const file = Buffer.from(zipSync(parts, { level: 1 }));
  const declared = Buffer.from(Uint32Array.of(51e6).buffer);
  for (let at = file.indexOf(declared); at >= 0; at = file.indexOf(declared)) file.writeUInt32LE(100, at);
  await expect(readList(file)).rejects.toThrow("unpacks to more than 50 MB");
});

test.each([
  ["a stray cell far away", withRows('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'), "spans more than"],
  ["a row past the end", withRows('<row r="9999999999"/>'), "spans more than"],
  ["another kind of zip file", Buffer.from(zipSync({ "content.xml": Buffer.from("<a/>") })), "not an .xlsx"],
  ["broken XML", withRows("<row"), "damaged"],
  ["an .xls file", Buffer.from("d0cf11e0a1b11ae1", "hex"), "Save it as .xlsx"],
])("refuses %s", async (_, file, cause) => {
  await expect(readList(file)).rejects.toThrow(cause);
});

test("a workbook that is cut short or has a wrong byte is read or refused with a reason", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(PLAIN.length - 1), fc.nat(255), fc.boolean(), async (at, byte, isCut) => {
      const file = isCut ? PLAIN.subarray(0, at) : Buffer.from(PLAIN).fill(byte, at, at + 1);
      const outcome = await readList(file).catch((error) => error);
      expect(outcome instanceof HttpError || "entries" in outcome).toBe(true);
    }),
    { seed: 1, numRuns: 100 },
  );
});
