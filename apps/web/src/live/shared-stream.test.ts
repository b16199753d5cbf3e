import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SharedStream } from "./shared-stream.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Windows whose messages arrive only at `settle`, so that claims can cross. */
function browser(count) {
  const [channels, sources, inFlight] = [[], new Set(), []];
  vi.stubGlobal(
    "BroadcastChannel",
    class {
      constructor() {
        channels.push(this);
      }
      postMessage(data) {
        for (const other of channels) if (other !== this) inFlight.push([other, data]);
      }
    },
  );
  vi.stubGlobal(
    "EventSource",
    class extends EventTarget {
      constructor() {
        super();
        sources.add(this);
      }
      close() {
        sources.delete(this);
      }
    },
  );
  const windows = Array.from({ length: count }, () => {
    const heard = [];
    return { heard, stream: new SharedStream("/stream", ({ data }) => heard.push(data)) };
  });
  function settle() {
    for (const [channel, data] of inFlight) channel.onmessage({ data });
    inFlight.length = 0;
  }
  function pass(seconds, running = windows) {
    for (let second = 0; second < seconds; second++) {
      vi.advanceTimersByTime(1000);
      for (const { stream } of running) stream.tick();
      settle();
    }
  }
  function send(data) {
    for (const source of sources) source.dispatchEvent(new MessageEvent("change", { data }));
    settle();
  }
  return { windows, sources, settle, pass, send };
}

test("however windows come and go, one stream is left, and each window in view hears it once", () => {
  const steps = fc.array(fc.tuple(fc.nat(11), fc.constantFrom("claim", "leave"), fc.boolean()), {
    maxLength: 40,
    size: "max",
  });
  fc.assert(
    fc.property(steps, (moves) => {
      const { windows, sources, settle, pass, send } = browser(12);
      const inView = windows.map(() => false);
      for (const [index, move, settles] of moves) {
        windows[index].stream[move]();
        inView[index] = move === "claim";
        if (settles) settle();
      }
      pass(1);
      expect(sources.size).toBe(Number(inView.includes(true)));
      send("trunk down");
      expect(windows.map(({ heard }) => heard)).toEqual(inView.map((shown) => (shown ? ["trunk down"] : [])));
    }),
    { seed: 13, numRuns: 200 },
  );
});

test("another window takes over from one that crashed, but not because the server is silent", () => {
  const { windows, sources, settle, pass, send } = browser(3);
  for (const { stream } of windows) {
    stream.claim();
    settle();
  }
  const [first] = sources;
  pass(9);
  expect([...sources]).toEqual([first]);

  first.close();
  pass(5, windows.slice(0, 2));
  expect(sources.size).toBe(1);
  send("trunk down");
  expect(windows[0].heard).toEqual(["trunk down"]);
  expect(windows[1].heard).toEqual(["trunk down"]);
});
