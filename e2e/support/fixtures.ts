import { test as base, expect } from "@playwright/test";
import { Product } from "./product.ts";

export { expect };

interface TestFixtures {
  /** Starts a product for this test alone, such as `launch(["serve"])`. */
  launch: (args: string[], env?: Record<string, string>) => Promise<Product>;
}

interface WorkerFixtures {
  /** One demo for all tests, with no past and nothing failing by itself. Leave it as you found it. */
  demo: Product;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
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
