import { defineConfig } from "vite";

export default defineConfig({
  // Relative, so that the page works behind a proxy under any path.
  base: "./",
  build: { outDir: "../dist/admin", emptyOutDir: true, license: { fileName: "LICENSES.md" } },
});
