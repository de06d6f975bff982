import { fileURLToPath } from "node:url";
import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { scannerWorker } from "./script/scanner-worker.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const aliases = { "@": here("client/src"), "@shared": here("shared") };

export default defineConfig({
  root: here("client"),
  plugins: [react(), tailwindcss(), scannerWorker(here("client/scanner-worker.js"))],
  resolve: { alias: aliases },
  build: {
    outDir: here("dist/client"),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    manifest: true,
    rolldownOptions: {
      input: { index: here("client/index.html"), scanner: here("client/scanner.html") },
      // An icon or a badge that a few screens share costs less copied into each than as a request.
      output: { codeSplitting: { inlineChunks: { maxSize: 3000 } } },
    },
  },
});
