// npm runs this before it packs, and when it installs from git. It is plain JavaScript because nothing is installed yet.
import { execSync } from "node:child_process";

// pnpm runs it too, after each install, and the build itself begins with one.
if (!process.env.npm_config_user_agent?.startsWith("pnpm") && !process.env.TRUNKWATCH_PREPARING) {
  const env = {
    ...process.env,
    TRUNKWATCH_PREPARING: "1",
    // Lets pnpm replace a node_modules that npm made, without asking.
    CI: "true",
    // The outer npm's flags are not meant for the npx that fetches pnpm.
    npm_config_global: "false",
    npm_config_dry_run: "false",
  };
  execSync("npm run -s build", { env, stdio: ["ignore", process.stderr, process.stderr] });
}
