import { expect, test } from "vitest";
import { switchCommand, targetFrom } from "./connection.ts";

function target(line: string, env = {}) {
  const command = switchCommand("check").exitOverride().parse(line.split(" "), { from: "user" });
  return targetFrom(command.args[0], command.opts(), env);
}

test.each([
  ["toronto", { host: "toronto", port: 161, version: "auto", community: "public" }],
  ["10.0.0.1:16100 --community c --snmp-version 1", { host: "10.0.0.1", port: 16_100, version: "1", community: "c" }],
  ["[::1]:162", { host: "::1", port: 162 }],
  ["fe80::1:2 --port 5", { host: "fe80::1:2", port: 5 }],
])("%s", (line, expected) => {
  expect(target(line)).toMatchObject(expected);
});

test("a user means version 3, with keys from the environment", () => {
  const keys = { TRUNKWATCH_AUTH_KEY: "auth-key", TRUNKWATCH_PRIV_KEY: "priv-key" };
  expect(target("toronto --user noc --auth-protocol md5", keys)).toMatchObject({
    version: "3",
    user: { name: "noc", authProtocol: "md5", authKey: "auth-key", privProtocol: "aes", privKey: "priv-key" },
  });
});

test.each([
  ["http://toronto", "host: Give an IP address"],
  ["toronto:70000", "port: Give a whole number"],
  ["toronto --snmp-version 3", "needs a user"],
  ["toronto --snmp-version 1 --user noc", "--user needs --snmp-version 3"],
  ["toronto --user noc --auth-protocol sha", "TRUNKWATCH_AUTH_KEY"],
])("%s is refused", (line, message) => {
  expect(() => target(line)).toThrow(message);
});
