import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Each keeps a browser open, which draws on the CPU. So they run by themselves, with a core each. */
const BROWSER = ["test/browser/*.test.ts"];

/** These replace a module, which takes Vite. Node runs the others by itself, and sooner. */
const MOCKING = ["test/sim/{conservation,determinism}.test.ts"];
const WITHOUT_VITE = { viteModuleRunner: false, nodeLoader: false };

/** Its relay stands for a network, and a starved relay would add delays that the test did not ask for. */
const ALONE = ["test/browser/latency.test.ts"];

/** These spend their time waiting out stalls and deadlines, so many run at once. */
const WAITING = ["test/services/*.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "browser",
          include: BROWSER,
          exclude: ALONE,
          experimental: WITHOUT_VITE,
          maxWorkers: Math.max(2, availableParallelism() >> 1),
          sequence: { groupOrder: 1 },
        },
      },
      { extends: true, test: { name: "mocking", include: MOCKING } },
      // Loading the source once a process, not once a file, saves a third of the run.
      {
        extends: true,
        test: {
          name: "together",
          include: ["test/**/*.test.ts"],
          exclude: [...BROWSER, ...MOCKING, ...WAITING],
          isolate: false,
          experimental: WITHOUT_VITE,
        },
      },
      {
        extends: true,
        test: {
          name: "alone",
          include: ALONE,
          experimental: WITHOUT_VITE,
          sequence: { groupOrder: 2 },
        },
      },
      {
        extends: true,
        test: {
          name: "waiting",
          include: WAITING,
          isolate: false,
          experimental: WITHOUT_VITE,
          maxWorkers: 6,
          testTimeout: 120_000,
          sequence: { groupOrder: 3 },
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
