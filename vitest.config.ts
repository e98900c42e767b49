import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Most of a slow test is waiting for ticks, so even two cores can run three.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Limits for a hang, not measures of speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 25 } },
  },
});
