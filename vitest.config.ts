import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These replace a module or keep a browser open, so each has a process to itself. */
const APART = ["test/browser/*.test.ts", "test/sim/{conservation,determinism}.test.ts"];

/** Its relay stands for a network, and a starved relay would add delays that the test did not ask for. */
const ALONE = ["test/browser/latency.test.ts"];

/** These spend their time waiting out stalls and deadlines, so many run at once. */
const WAITING = ["test/services/*.test.ts"];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: "apart", include: APART, exclude: ALONE } },
      // Loading the source once a process, not once a file, saves a third of the run.
      {
        extends: true,
        test: {
          name: "together",
          include: ["test/**/*.test.ts"],
          exclude: [...APART, ...WAITING],
          isolate: false,
          // Node runs TypeScript by itself, and sooner than Vite can rewrite it.
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      { extends: true, test: { name: "alone", include: ALONE, sequence: { groupOrder: 1 } } },
      {
        extends: true,
        test: {
          name: "waiting",
          include: WAITING,
          isolate: false,
          maxWorkers: 6,
          testTimeout: 120_000,
          sequence: { groupOrder: 2 },
        },
      },
    ],
    restoreMocks: true,
    // Many tests break connections on purpose, which the SDK and the servers remark on.
    silent: "passed-only",
    // Most of a slow test is waiting for ticks, so even two cores can run three, or four that share processes.
    maxWorkers: Math.max(process.env.CI ? 3 : 4, availableParallelism() - 1),
    // Limits for a hang, not measures of speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 25 } },
  },
});
