import { defineConfig } from "@playwright/test";

import { launchOptions } from "./e2e/support/browser";

// The tests run against a stack that is up already: the one that `npm test` starts, or your own.
export default defineConfig({
  testDir: "e2e",
  // Each run empties this folder, so screenshots are kept beside it.
  outputDir: "test-results/runs",
  tsconfig: "e2e/tsconfig.json",
  // All tests share one chain, and move its clock.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${process.env.PORT ?? 3000}`,
    launchOptions,
    viewport: { width: 1280, height: 800 },
    locale: "en-US",
    timezoneId: "UTC",
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
