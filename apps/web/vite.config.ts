import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // The server may be under a path prefix, which is known only when it runs.
  base: "./",
  plugins: [react()],
  build: {
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    // What every page needs comes as one file, not as dozens of small ones.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "app", tags: ["$initial"] }] } } },
  },
  server: { proxy: { "/api": process.env.TRUNKWATCH_URL ?? "http://127.0.0.1:8080" } },
});
