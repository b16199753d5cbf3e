import { afterAll, beforeAll, expect, test } from "vitest";
import { COMMUNITY, column, readerFor, table, varbindsOf, within } from "./testing/agent.ts";
import { startSnmpsim } from "./testing/snmpsim.ts";
import type { SnmpTarget, UsmUser } from "./types.ts";

const DATA = table();
const COLUMNS = [1, 2, 3, 4, 5, 6, 7].map(column);
const AUTH = { authProtocol: "sha", authKey: "auth-s3cret" } as const;
const PRIV = { privProtocol: "aes", privKey: "priv-s3cret" } as const;
const USERS = {
  plain: { name: "plain" },
  md5: { name: "md5", ...AUTH, authProtocol: "md5" },
  aes: { name: "aes", ...AUTH, ...PRIV },
  sha256: { name: "sha256", ...AUTH, ...PRIV, authProtocol: "sha256" },
  aes256: { name: "aes256", ...AUTH, ...PRIV, privProtocol: "aes256r" },
  des: { name: "des", ...AUTH, ...PRIV, privProtocol: "des" },
} satisfies Record<string, UsmUser>;

const v3 = (user: UsmUser): Partial<SnmpTarget> => ({ version: "3", user: { context: COMMUNITY, ...user } });

let snmpsim: Awaited<ReturnType<typeof startSnmpsim>>;
beforeAll(async () => {
  snmpsim = await startSnmpsim(DATA, Object.values(USERS));
});
afterAll(() => snmpsim?.stop());

test.each<[string, Partial<SnmpTarget>]>([
  ["v1", { version: "1" }],
  ["v2c", { version: "2c" }],
  ["auto", { version: "auto" }],
  ...(["plain", "md5", "aes", "sha256", "aes256"] as const).map((name) => [`v3 as ${name}`, v3(USERS[name])]),
])("snmpsim is read exactly over %s", async (_, target) => {
  const reader = readerFor(snmpsim.port, target);
  const first = await reader.readColumns(COLUMNS);
  for (const read of [first, await reader.readColumns(COLUMNS, first.memory)]) {
    expect(read).toMatchObject({ status: "complete", problems: [] });
    expect(varbindsOf(read)).toEqual(within(DATA, COLUMNS));
  }
  expect((await reader.walk("1.3")).varbinds).toEqual(within(DATA, ["1.3"]));
  const { values } = await reader.get([`${column(1)}.0`, `${column(1)}.1`, `${column(1)}.3`, "1.3.9.0"]);
  expect([...values.keys()]).toEqual([`${column(1)}.0`, `${column(1)}.3`]);
});

test.each<[string, UsmUser, RegExp]>([
  ["a wrong authentication key", { ...USERS.aes, authKey: "wrong-s3cret" }, /rejected the authentication key/],
  ["a wrong authentication protocol", { ...USERS.aes, authProtocol: "md5" }, /authentication protocol/],
  // snmpsim answers none of these four.
  ["an unknown user", { ...USERS.aes, name: "nobody" }, /speaks SNMPv3 .* the user/],
  ["a wrong privacy key", { ...USERS.aes, privKey: "wrong-s3cret" }, /speaks SNMPv3 .* keys/],
  ["keys that the user does not have", { ...USERS.aes, name: "plain" }, /speaks SNMPv3 .* keys/],
  ["a wrong context", { ...USERS.aes, context: "elsewhere" }, /speaks SNMPv3 .* context/],
  ["DES without the legacy provider", USERS.des, /--openssl-legacy-provider/],
])("%s is explained", async (_, user, explanation) => {
  const read = await readerFor(snmpsim.port, { ...v3(user), timeoutMs: 1500 }).readColumns(COLUMNS);
  expect(read.status).toBe("failed");
  expect(read.problems.map(({ message }) => message)).toEqual([expect.stringMatching(explanation)]);
  expect(JSON.stringify(read.problems)).not.toContain("s3cret");
});
