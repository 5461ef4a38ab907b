import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,harness,power,examples,test}/**/*.test.ts"],
    globalSetup: "test/build-oracles.ts",
    tags: [
      { name: "slow", description: "Builds a program, waits for a hang or makes many runs. `npm test` leaves it out." },
    ],
    // Most tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Much of a test's time goes in waiting for a process, and loading the harness anew for each file would add a tenth.
    maxWorkers: availableParallelism() + 1,
    isolate: false,
  },
});
