import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react()],
  build: {
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    // Lets the benchmark follow each page's imports.
    manifest: true,
  },
  server: { proxy: { "/api": process.env.TRUNKWATCH_URL ?? "http://127.0.0.1:8080" } },
});
