import { defineConfig } from "@playwright/test";

import config from "../../../playwright.config";

export default defineConfig({
  ...config,
  testDir: ".",
  testMatch: "record.ts",
  outputDir: "../../../test-results/record",
  tsconfig: "../../tsconfig.json",
  timeout: 900_000,
});
