import { expect, test } from "vitest";
import { disagreements, pickFarEnd } from "./far-end.ts";

const near = {
  name: "Trk/1",
  nodeName: "A",
  remoteNode: "B",
  remoteComponent: null,
  expectedRemoteNode: "b",
  speedBps: 2e6,
};
const far = (name, remoteComponent) => ({ name, nodeName: "B", remoteNode: "A", remoteComponent, speedBps: 2e6 });

test("a trunk that names no far end is paired only where there is no doubt", () => {
  expect(pickFarEnd(near, [far("Trk/7", null), far("Trk/8", "TRK/1")])?.name).toBe("Trk/8");
  expect(pickFarEnd(near, [far("Trk/7", null), far("Trk/8", "Trk/2")])?.name).toBe("Trk/7");
  expect(pickFarEnd(near, [far("Trk/7", null), far("Trk/8", null)])).toBeUndefined();
});

test("ends disagree on node or speed, but an unknown speed is no disagreement", () => {
  expect(disagreements(near, { ...far("Trk/7", null), speedBps: null })).toEqual([]);
  expect(disagreements({ ...near, remoteNode: "C" }, { ...far("Trk/7", null), speedBps: 1e6 })).toEqual([
    "This end expects b, but reaches C.",
    "This end sends at 2 Mbit/s, and the far end at 1 Mbit/s.",
  ]);
});
