import { test as base, expect } from "@playwright/test";
import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { ADMIN_TOKEN, Product } from "./product.ts";

export { expect };

/** Unlike localhost, this name for the loopback address is no secure context. */
export const PLAIN_HOST = "noc.test";

interface TestFixtures {
  /** Variables for the `watched` server. */
  watchedEnv: Record<string, string>;
  /** A server of the test's own that polls two small, healthy switches. It keeps its data when it is restarted. */
  watched: { server: Product; network: ReturnType<typeof createNetwork> };
  /** Starts a product for this test alone, such as `launch(["serve"])`. */
  launch: (args: string[], env?: Record<string, string>) => Promise<Product>;
}

interface WorkerFixtures {
  /** One demo for all tests, with no past and nothing failing by itself. Leave it as you found it. */
  demo: Product;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  // Options that differ between specs would start the browser and the demo again for each.
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [`--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`, "--no-proxy-server"] }),
    { scope: "worker" },
  ],

  demo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const demo = new Product(["demo", "--no-happenings", "--no-history"]);
      try {
        await use(await demo.start());
      } finally {
        await demo.dispose();
      }
    },
    { scope: "worker", timeout: 240_000 },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: as above
  launch: async ({}, use) => {
    const products: Product[] = [];
    await use((args, env) => {
      const product = new Product(args, env);
      products.push(product);
      return product.start();
    });
    await Promise.all(products.map((product) => product.dispose()));
  },

  watchedEnv: [{}, { option: true }],

  watched: async ({ context, launch, watchedEnv }, use) => {
    const network = createNetwork({ happenings: false });
    const running = await startNetwork(network);
    try {
      const server = await launch(["serve"], watchedEnv);
      for (const { host, port, community, tags } of ["REGINA", "IQALUIT"].map(running.node)) {
        const { id } = await server.api("POST", "/switches", { host, port, community, tags, pollSeconds: 5 });
        await server.api("POST", `/switches/${id}/poll`);
      }
      await context.setExtraHTTPHeaders({ authorization: `Bearer ${ADMIN_TOKEN}` });
      await use({ server, network });
    } finally {
      await running.close();
    }
  },

  /** Any test fails if its page throws, or breaks the content security policy. */
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});
