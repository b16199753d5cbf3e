import { existsSync, readFileSync } from "node:fs";
import { columnsFor } from "@trunkwatch/passport";
import { TIERS } from "@trunkwatch/passport/kinds";
import { parseRecording, sortedView, startAgent } from "@trunkwatch/simulator/agent";
import { openReader } from "@trunkwatch/snmp";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { targetAt } from "./testing/node.ts";

const LARGE = new URL("../../../../../../shared/reference/walks/large.snmprec", import.meta.url);
beforeEach(({ skip }) => skip(!existsSync(LARGE), "../shared/reference is absent"));
/** 1400 bytes, less the header of a reply to the community `public`. */
const ROOM_BYTES = 1368;

test.each(["1", "2c"] as const)(
  "over v%s, a later read of a large switch needs at most 1.1 times the fewest datagrams",
  async (version) => {
    const agent = await startAgent({ view: sortedView(parseRecording(readFileSync(LARGE))) });
    const reader = openReader(targetAt(agent.port, { version }));
    onTestFinished(() => {
      reader.close();
      return agent.close();
    });

    for (const tier of TIERS) {
      const { memory, columns } = await reader.readColumns(columnsFor("carrier", tier));
      // The size of exactly these values, as the agent encodes them: GET replies, less their headers.
      agent.resetCounters();
      await reader.get([...columns].flatMap(([oid, { rows }]) => [...rows.keys()].map((row) => `${oid}.${row}`)));
      const fewest = (agent.counters.replyBytes - agent.counters.requests * (1400 - ROOM_BYTES)) / ROOM_BYTES;

      agent.resetCounters();
      expect((await reader.readColumns(columnsFor("carrier", tier), memory)).status).toBe("complete");
      expect(fewest).toBeGreaterThan(50);
      expect(agent.counters.requests / fewest).toBeLessThanOrEqual(1.1);
    }
  },
);
