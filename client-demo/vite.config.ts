import { defineConfig } from "vite";

export default defineConfig({
  // Relative, so that the page works behind a proxy under any path.
  base: "./",
  plugins: [
    {
      // A module is refused in a sandboxed frame unless its host sends CORS headers, and from a disk.
      name: "classic-script",
      apply: "build",
      transformIndexHtml: {
        order: "post",
        handler: (html) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
      },
    },
  ],
  // The real budget is on gzipped script, and a test holds it.
  build: {
    outDir: "../dist/client",
    emptyOutDir: true,
    license: { fileName: "LICENSES.md" },
    chunkSizeWarningLimit: 1200,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { format: "iife" }, transform: { define: { "import.meta": "{}" } } },
  },
});
