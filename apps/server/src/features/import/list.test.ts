import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSheet } from "../../platform/files/sheet/index.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { SWITCH_LIST } from "./columns.ts";
import { readList } from "./list.ts";

async function read(file: string | Buffer, codePage?: string) {
  const { entries, ...rest } = await readList(Buffer.from(file), codePage);
  const switches = entries.map(({ row, connection: { settings, credentials } }) => ({
    row,
    ...settings,
    ...credentials.reveal(),
  }));
  return { switches, ...rest };
}

const PLAIN = "name,host,community,version\nZürich €,192.0.2.1,public,2c\n";
const ZURICH = { name: "Zürich €", host: "192.0.2.1", port: 161, community: "public", version: "2c" };
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", PLAIN, 2],
  ["UTF-8 with a byte-order mark", `\ufeff${PLAIN}`, 2],
  ["Excel's Unicode text", utf16(`\ufeff${PLAIN.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`), 2],
  ["big-endian UTF-16", utf16(`\ufeff${PLAIN}`).swap16(), 2],
  ["UTF-16 without a mark", utf16(PLAIN), 2],
  ["Windows-1252", Buffer.from(PLAIN.replace("€", "\x80"), "latin1"), 2],
  ["decomposed accents", PLAIN.normalize("NFD"), 2],
  ["semicolons", PLAIN.replaceAll(",", ";"), 2],
  ["a sep= line", `sep=^\r\n${PLAIN.replaceAll(",", "^")}`, 3],
  ["old Macintosh line ends", PLAIN.replaceAll("\n", "\r"), 2],
  ["a title and empty rows", `Switches; "east", 19" racks\n\n,,,\n${PLAIN.replace("\n", "\n\n,,,\n")},,,\n\x1a`, 7],
  ["a title that is a header's word", `Host\n${PLAIN}`, 3],
  ["empty cells between tabs", "name\tport\ttags\thost\tcommunity\tversion\nZürich €\t\t\t192.0.2.1\tpublic\t2c", 2],
  ["an empty first column", PLAIN.replace(/^(?=.)/gm, ","), 2],
  ["padding", PLAIN.replaceAll(",", "\u00a0 , \u200b"), 2],
  ["usual headers", 'Hostname,"IP\nAddress",Read_Community,SNMP VERSION\nZürich €,192.0.2.1,public,V2C', 2],
  ["cells guarded from Excel", PLAIN.replace("public", '"=""public"""'), 2],
  ["a repeated header", `name,host,community,version\n${PLAIN}`, 3],
])("reads %s", async (_, file, row) => {
  expect(await read(file)).toMatchObject({ switches: [{ ...ZURICH, row }], errors: [] });
});

test("says when it guessed the code page, and takes a given one", async () => {
  const file = Buffer.from("name,host,community\n\xa3\xf3d\xbc,192.0.2.1,public", "latin1");
  expect((await read(file)).warnings[0].message).toContain("Windows-1252");
  expect(await read(file, "iso-8859-2")).toMatchObject({ switches: [{ name: "Łódź" }], warnings: [] });
  await expect(read(file, "klingon")).rejects.toThrow("There is no encoding klingon");
});

test.each([
  ["version", "SNMPv1", { version: "1" }],
  ["version", "2", { version: "2c" }],
  ["version", "1.0", { version: "1" }],
  ["version", "N/A", { version: "auto" }],
  ["port", '"16,100"', { port: 16_100 }],
  ["port", "161.0", { port: 161 }],
  ["Timeout (ms)", "2 500", { timeoutMs: 2500 }],
  ["timeout", "2 500 ms", { timeoutMs: 2500 }],
  ["timeout", "3s", { timeoutMs: 3000 }],
  ["Poll Interval", "5 min", { pollSeconds: 300 }],
  ["port", "１６２", { port: 162 }],
  ["name", "Oslo\0", { name: "Oslo" }],
  ["retries", "0", { retries: 0 }],
  ["Poll every (s)", "30", { pollSeconds: 30 }],
  ["tags", '"core, east;core"', { tags: ["core", "east"] }],
  ["paused", "TRUE", { paused: true }],
  ["name", "'=lab", { name: "=lab" }],
  ["trap community", "007", { trapCommunity: "007" }],
])("reads the %s %s", async (header, cell, expected) => {
  expect((await read(`host,community,${header}\n192.0.2.1,public,${cell}`)).switches).toMatchObject([expected]);
});

test("takes a port in the address, and SNMPv3 users beside communities", async () => {
  const { switches } = await read(
    "host,community,user,auth protocol,auth password,privacy,priv key\n" +
      "Node.example:1161,none\n[2001:db8::1]:1161,x\n2001:db8::2,,noc,SHA-256,12345678,AES-128,abcdefgh",
  );
  expect(switches).toMatchObject([
    { host: "node.example", port: 1161, community: "none" },
    { host: "2001:db8::1", port: 1161 },
    { host: "2001:db8::2", version: "3", user: { name: "noc", authProtocol: "sha256", privProtocol: "aes" } },
  ]);
});

test("a user name beside a community and no key does not mean SNMPv3", async () => {
  const { switches } = await read("host,community,username\n192.0.2.1,public,admin\n192.0.2.2,,noc");
  expect(switches).toMatchObject([{ version: "auto", community: "public" }, { version: "3" }]);
});

test("names each error's row and column, and quotes no cell", async () => {
  const { switches, errors, warnings } = await read(
    [
      "IP Address,Port,Community,SNMP Version,Rack",
      "s3cret!,70000,public,s3cret",
      "192.0.2.2,,,1",
      "192.0.2.3,,#NAME?",
      "192.0.2.4,,s3c,ret,1,7",
      "192.0.2.5:162,161,public",
      "192.0.2.6,,,3",
      "#192.0.2.7,,public",
      "192.0.2.8,,public",
    ].join("\n"),
  );
  expect(errors.map(({ row, column }) => `${row} ${column}`)).toEqual([
    "2 IP Address",
    "2 Port",
    "2 SNMP Version",
    "3 Community",
    "4 Community",
    "5 null",
    "6 Port",
    "7 user",
  ]);
  expect(JSON.stringify(errors)).not.toContain("s3c");
  expect(warnings).toMatchObject([{ row: 1, column: "Rack" }, { row: 8 }]);
  expect(switches).toMatchObject([{ row: 9 }]);
});

test.each([
  ["", "is empty"],
  ["192.0.2.1,public", "No header row"],
  ["host,name\n192.0.2.1,x", 'needs a column "community"'],
  ["host,community,Community\n", "Two columns"],
  ['host,community\n\n192.0.2.1,"s3cret\n192.0.2.2,x', "Row 3 has a quotation mark"],
  [Buffer.concat([Buffer.from(PLAIN), Buffer.from("B\xe2le,192.0.2.2,x", "latin1")]), "line 3 has a character"],
  ["PK\x03\x04", "workbook"],
])("refuses %j", async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
});

test("two stray quotation marks do not swallow a row unnoticed", async () => {
  expect((await read('host,community\n192.0.2.1,"a\n192.0.2.2,b"')).errors).toMatchObject([{ row: 2 }]);
});

test("takes 10,000 rows and no more, not counting the empty ones below", async () => {
  const file = `Title,\nhost,community\n${"a,b\n".repeat(10_000)}`;
  expect((await readSheet(Buffer.from(file + ",\n".repeat(100_000)), SWITCH_LIST)).records).toHaveLength(10_000);
  await expect(read(`${file}a,b`)).rejects.toThrow("more than 10,000 rows");
});

test("any community survives any delimiter and Unicode encoding", async () => {
  const community = fc.stringMatching(/^[a-zé][ -~é\t]{0,20}[!-~]$/);
  const delimiter = fc.constantFrom(",", ";", "\t");
  const encoding = fc.constantFrom("utf8", "utf16le");
  await fc.assert(
    fc.asyncProperty(community, delimiter, encoding, async (community, delimiter, encoding) => {
      const text = stringify([{ host: "192.0.2.1", community }], { header: true, delimiter, bom: true });
      expect((await read(Buffer.from(text, encoding))).switches).toMatchObject([{ community }]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any bytes are read or refused with a reason", async () => {
  const piece = fc.oneof(fc.constantFrom("host,community\n", '"', ",", ";", "\n", " ", "sep=", "\0"), fc.string());
  await fc.assert(
    fc.asyncProperty(fc.array(piece), fc.uint8Array(), async (pieces, bytes) => {
      const outcome = await read(Buffer.concat([Buffer.from(pieces.join("")), bytes])).catch((error) => error);
      expect(outcome instanceof HttpError || "switches" in outcome).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a number may have an exponent, as a spreadsheet's scientific format writes it", async () => {
  const { entries } = await readList(Buffer.from("host;community;timeout;interval\n192.0.2.1;a;1,5E+03;6e1"));
  expect(entries[0].connection.settings).toMatchObject({ timeoutMs: 1500, pollSeconds: 60 });
});
