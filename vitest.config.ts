import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const common = {
  // Only a guard against hangs: no test asserts a speed.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Loading the server anew for each file would take longer than most files' tests.
  isolate: false,
  // Polls make much short-lived garbage.
  execArgv: ["--max-semi-space-size=64"],
};
const setupFiles = "apps/server/src/testing/cheap-passwords.ts";
const systemTests = "{apps,packages}/*/src/**/*.system.test.ts";

export default defineConfig({
  test: {
    // Much of the time goes to waiting for loopback agents and receivers.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          name: "unit",
          include: ["{apps,packages}/*/src/**/*.test.ts"],
          exclude: [systemTests],
          setupFiles,
          ...common,
        },
      },
      // The server's own tests again, with PostgreSQL under them.
      {
        test: {
          name: "postgres",
          include: ["apps/server/src/**/*.test.ts"],
          exclude: [systemTests],
          setupFiles,
          globalSetup: "apps/server/src/testing/postgres-setup.ts",
          ...common,
        },
      },
      // These need Debian's SNMP tools, PostgreSQL, a build or ../shared; .ci/run provides them.
      {
        test: {
          name: "system",
          include: [systemTests],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          ...common,
        },
      },
    ],
  },
});
