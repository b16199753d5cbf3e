import { KIND_IDS } from "@trunkwatch/passport/kinds";
import { openReader } from "@trunkwatch/snmp";
import { expect, test } from "vitest";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { startTestServer } from "../../testing/server.ts";
import { loadSnapshot } from "./store.ts";

/** Remembers nothing from read to read, so that every poll explores the switch and derives every field. */
function forgetfulReader(target, options) {
  const reader = openReader(target, options);
  return { ...reader, readColumns: (columns) => reader.readColumns(columns) };
}

const statesOf = ({ state, bulk }) => ({ state: state.state, bulk: bulk.state, at: [state.at, bulk.at] });

test("deriving and storing only what changed gives what doing it all would, through faults and repairs", async () => {
  const { server, network, running, clock, ids } = await startWatchedNetwork({ nodes: ["OTTAWA"] });
  const thorough = await startTestServer({}, { clock, openReader: forgetfulReader });
  const twin = await thorough.addSwitch(running.node("OTTAWA").port);
  const { db } = server.services;
  const happenings = {
    3: () => network.fail("OTTAWA-MONTREAL"),
    5: () => network.restore("OTTAWA-MONTREAL"),
    7: () => network.setCost("TORONTO-OTTAWA", 77),
  };
  let [follower, idle] = [{ revision: 0 }, { revision: 0 }];
  const outlines = new Set();
  let storedInPart = 0;

  for (let round = 0; round < 10; round++) {
    happenings[round]?.();
    clock.advance(round === 2 ? SECOND : MINUTE);
    await Promise.all([server.poll(ids.OTTAWA), thorough.poll(twin)]);
    const view = server.services.network.get(ids.OTTAWA);
    for (const kind of KIND_IDS.filter((id) => id !== "switch"))
      expect(view.readings(kind), `${kind} in round ${round}`).toEqual(
        thorough.services.network.get(twin).readings(kind),
      );

    follower = await loadSnapshot(db, ids.OTTAWA, follower, true);
    idle = await loadSnapshot(db, ids.OTTAWA, idle, false);
    expect(statesOf(follower)).toEqual(statesOf(view.snapshot));
    const healths = (trunks) => trunks.map(({ name, health }) => [name, health]);
    expect(healths(idle.state.state.readings.trunk)).toEqual(healths(view.readings("trunk")));
    expect(idle.state.at).toBe(clock.now());
    outlines.add(view.outline("card"));
    storedInPart += (await db.selectFrom("snapshots").select("part").where("part", "=", "stateNumbers").execute())
      .length;
  }

  const { snapshot } = server.services.network.get(ids.OTTAWA);
  expect(statesOf(await loadSnapshot(db, ids.OTTAWA, idle, true))).toEqual(statesOf(snapshot));
  expect(statesOf(await loadSnapshot(db, ids.OTTAWA, { revision: 0 }, true))).toEqual(statesOf(snapshot));
  expect(outlines.size).toBe(1);
  expect(storedInPart).toBeGreaterThan(1);
});
