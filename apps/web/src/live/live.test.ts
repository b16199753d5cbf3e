import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createRefetcher } from "./refetcher.ts";
import { outageAt } from "./store.ts";

describe("outages", () => {
  const live = { status: null, heardAt: 100_000, unansweredSince: null, clockOffsetMs: 0, graceUntil: 0 };

  test("silence counts from the last heartbeat, and is dated on the server's clock", () => {
    expect(outageAt(114_999, live)).toBeNull();
    expect(outageAt(115_000, { ...live, clockOffsetMs: 7 })).toEqual({ reason: "silent", since: 100_007 });
  });

  test("heartbeats do not hide requests that go unanswered", () => {
    expect(outageAt(101_000, { ...live, unansweredSince: 90_000 })).toBeNull();
    expect(outageAt(101_000, { ...live, unansweredSince: 86_000 })).toEqual({ reason: "hanging", since: 86_000 });
  });

  test("a server that answers but does not poll is not live", () => {
    const status = { pollingStalledSince: new Date(5000).toISOString() };
    expect(outageAt(101_000, { ...live, status })).toEqual({ reason: "stalled", since: 5000 });
  });

  test("a tab back in view has a moment to reconnect", () => {
    expect(outageAt(500_000, { ...live, graceUntil: 503_000 })).toBeNull();
    expect(outageAt(503_000, { ...live, graceUntil: 503_000 })?.reason).toBe("silent");
  });
});

describe("refetching", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  async function watch({ takesMs = 0, switchId = undefined } = {}) {
    const client = new QueryClient();
    const queryFn = vi.fn(() => new Promise((resolve) => setTimeout(resolve, takesMs, 1)));
    new QueryObserver(client, { queryKey: ["readings", "/trunks"], queryFn, meta: { switchId } }).subscribe(() => {});
    await vi.advanceTimersByTimeAsync(takesMs + 1);
    queryFn.mockClear();
    return { queryFn, refetch: createRefetcher(client) };
  }
  const change = { topics: ["readings"], switchIds: ["a"] };

  test("a burst gives one fetch at once and one after it", async () => {
    const { queryFn, refetch } = await watch();
    for (let count = 0; count < 100; count++) refetch(change);
    expect(queryFn).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(10_000);
    expect(queryFn).toHaveBeenCalledTimes(2);
  });

  test("a change during a slow fetch neither cancels it nor is lost", async () => {
    const { queryFn, refetch } = await watch({ takesMs: 3500 });
    refetch(change);
    refetch(change);
    await vi.advanceTimersByTimeAsync(3400);
    expect(queryFn).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(10_000);
    expect(queryFn).toHaveBeenCalledTimes(2);
  });

  test("other topics and other switches are left alone", async () => {
    const { queryFn, refetch } = await watch({ switchId: "b" });
    refetch(change);
    refetch({ topics: ["alerts"], switchIds: null });
    expect(queryFn).not.toHaveBeenCalled();
    refetch({ ...change, switchIds: null });
    expect(queryFn).toHaveBeenCalledTimes(1);
  });
});
