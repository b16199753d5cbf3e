// Loaded into a measured server. It times the event loop's pauses, and takes a CPU profile when asked to.
import { writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { monitorEventLoopDelay, PerformanceObserver, performance } from "node:perf_hooks";
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  const delays = monitorEventLoopDelay({ resolution: 20 });
  const session = new Session();
  let loop = performance.eventLoopUtilization();
  let longestCollection = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestCollection = Math.max(longestCollection, duration);
  }).observe({ entryTypes: ["gc"] });
  // Each figure is for the time since it was last asked for.
  const answers = {
    busyShare() {
      const { utilization } = performance.eventLoopUtilization(loop);
      loop = performance.eventLoopUtilization();
      return utilization;
    },
    longestCollection() {
      const ms = longestCollection;
      longestCollection = 0;
      return ms;
    },
    longestPause() {
      const ms = delays.max / 1e6;
      delays.reset();
      delays.enable();
      return ms;
    },
    heapMegabytes: () => process.memoryUsage().heapTotal / 1e6,
    async startProfile() {
      session.connect();
      await session.post("Profiler.enable");
      await session.post("Profiler.start");
    },
    async saveProfile(file) {
      writeFileSync(file, JSON.stringify((await session.post("Profiler.stop")).profile));
    },
  };
  process.on("message", async ([question, argument]) => process.send([await answers[question](argument)]));
  process.on("disconnect", () => process.exit());
}
