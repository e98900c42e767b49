import { build, defineConfig } from "vite";

// Builds the server and the package's exports. Node loads a few large files far sooner than hundreds of small ones.

const PLUGINS = ["guilds", "leaderboard"];

/** Each is dozens of files, none reads from the network, and no object of theirs reaches a user's code. */
const BUNDLED = [
  "@opentelemetry/api",
  "@rgrove/parse-xml",
  "kysely",
  "prom-client",
  "rate-limiter-flexible",
  "yaml",
  "zod",
];

const ENTRIES = [
  "server/cli/main",
  "server/index",
  "server/testing/index",
  "server/formats/tiled/document/index",
  "shared/client/index",
  "shared/grid/index",
  ...PLUGINS.map((name) => `plugins/${name}/index`),
];

/** Each by itself, since a client module is served as one file. */
async function buildClientModules(): Promise<void> {
  for (const name of PLUGINS)
    await build({
      configFile: false,
      logLevel: "warn",
      build: {
        outDir: `dist/plugins/${name}`,
        emptyOutDir: false,
        lib: { entry: `plugins/${name}/client.ts`, formats: ["es"], fileName: "client" },
      },
    });
}

export default defineConfig({
  plugins: [{ name: "client-modules", writeBundle: buildClientModules }],
  ssr: { noExternal: BUNDLED },
  build: {
    license: { fileName: "LICENSES.md" },
    ssr: true,
    target: "node20",
    rolldownOptions: {
      input: {
        ...Object.fromEntries(ENTRIES.map((entry) => [entry, `${entry}.ts`])),
        // It is looked for beside the code that starts it.
        "chunks/worker": "server/store/sqlite/worker.ts",
      },
      // The tick's phases are reported by their functions' names.
      output: { entryFileNames: "[name].js", chunkFileNames: "chunks/[name].js", keepNames: true },
      // Judged here, where types are gone: types may refer to each other, and code may not.
      checks: { circularDependency: true },
      onLog(level, log, report) {
        if (log.code !== "CIRCULAR_DEPENDENCY") report(level, log);
        else if (!log.message.includes("node_modules")) throw new Error(log.message);
      },
    },
  },
});
