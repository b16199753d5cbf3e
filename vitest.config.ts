import { defineConfig } from "vitest/config";

const common = {
  // Only a guard against hangs: no test asserts a speed.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Loading the server anew for each file would take longer than most files' tests.
  isolate: false,
};
const systemTests = "{apps,packages}/*/src/**/*.system.test.ts";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{apps,packages}/*/src/**/*.test.ts"], exclude: [systemTests], ...common } },
      // The server's own tests again, with PostgreSQL under them.
      {
        test: {
          name: "postgres",
          include: ["apps/server/src/**/*.test.ts"],
          exclude: [systemTests],
          globalSetup: "apps/server/src/testing/postgres-setup.ts",
          ...common,
        },
      },
      // These need Debian's SNMP tools, PostgreSQL, a build or ../shared; .ci/run provides them.
      { test: { name: "system", include: [systemTests], fileParallelism: false, ...common } },
    ],
  },
});
