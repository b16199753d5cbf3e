import { expect, test } from "vitest";
import { headlineOf } from "./headline.ts";

const NONE = { critical: 0, major: 0, minor: 0, warning: 0 };
const node = (more = {}) => ({ switchId: "s", inScope: true, reachability: "reachable", stale: false, ...more });
const trunk = (health, stale = false) => ({ type: "trunk", health, stale });

function headline({ firing = {}, unattended = firing, nodes = [node()], links = [trunk("up")], late }) {
  return headlineOf({ firing: { ...NONE, ...firing }, unattended: { ...NONE, ...unattended } }, { nodes, links }, late);
}

test.each([
  ["All clear", {}],
  ["All clear", { links: [trunk("locked")], nodes: [node(), node({ inScope: false, reachability: "unreachable" })] }],
  ["2 critical alerts", { firing: { critical: 2, minor: 9 } }],
  ["1 major alert, acknowledged", { firing: { major: 1 }, unattended: {} }],
  ["1 switch unreachable", { firing: { minor: 1 }, nodes: [node({ reachability: "unreachable" })] }],
  ["Waiting for the server", { late: true }],
  ["1 link down", { links: [trunk("down")], late: true }],
  ["1 link down", { links: [trunk("down")] }],
  ["1 link troubled", { links: [trunk("troubled")] }],
  ["2 switches with stale data", { nodes: [node({ stale: true }), node({ reachability: "pending" })] }],
  ["No switch is polled", { nodes: [node({ reachability: "paused" })], links: [] }],
])("%s", (text, state) => {
  expect(headline(state).text).toBe(text);
});

test("only a critical alert that nobody has taken up is urgent", () => {
  expect(headline({ firing: { critical: 1 } }).urgent).toBe(true);
  expect(headline({ firing: { critical: 1 }, unattended: { major: 1 } }).urgent).toBe(false);
});

test("a stale trunk does not count as up", () => {
  expect(headline({ links: [trunk("up"), trunk("up", true)] }).facts).toContainEqual({
    tone: "unknown",
    text: "1 of 2 trunks up",
  });
});
