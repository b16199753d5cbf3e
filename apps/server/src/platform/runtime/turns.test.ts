import { expect, test } from "vitest";
import { ownTurn } from "./turns.ts";

test("pages and background work alternate, each in its own order and in a turn of its own", async () => {
  await ownTurn();
  const served = [];
  async function take(name, urgency) {
    await ownTurn(urgency);
    served.push(name);
    process.nextTick(() => served.push("|"));
  }
  await Promise.all([
    ...["poll 1", "poll 2", "poll 3", "poll 4"].map((name) => take(name, "background")),
    ...["page 1", "page 2"].map((name) => take(name, "page")),
  ]);
  expect(served.join(" ")).toBe("page 1 | poll 1 | page 2 | poll 2 | poll 3 | poll 4");
});
