import { defineConfig } from "vite";

export default defineConfig({
  // Relative, so that the page works behind a proxy under any path.
  base: "./",
  // The real budget is on gzipped script, and a test holds it.
  build: {
    outDir: "../dist/client",
    emptyOutDir: true,
    license: { fileName: "LICENSES.md" },
    chunkSizeWarningLimit: 1000,
  },
});
