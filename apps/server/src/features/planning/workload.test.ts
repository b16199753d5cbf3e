import { expect, test } from "vitest";
import { MAX_QUESTIONS, Workload } from "./workload.ts";

function* forever() {
  for (;;) yield;
}

test("refuses questions past the limit, and takes them again afterwards", async () => {
  const workload = new Workload(new AbortController().signal);
  const admitted = Array.from({ length: MAX_QUESTIONS }, (_, number) => workload.admit(async () => number));
  await expect(workload.admit(async () => -1)).rejects.toMatchObject({ status: 429 });
  expect(await Promise.all(admitted)).toEqual([...admitted.keys()]);
  expect(await workload.admit(async () => "again")).toBe("again");
});

test("long work lets timers run, and ends when the server stops", async () => {
  const stopping = new AbortController();
  setTimeout(() => stopping.abort(), 1);
  await expect(new Workload(stopping.signal).finish(forever())).rejects.toMatchObject({ status: 503 });
});
