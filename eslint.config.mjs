import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

import { returnsJsx } from "./scripts/lint/returnsJsx.mjs";

export default defineConfig([
  globalIgnores([
    ".next*/",
    ".latchkey/",
    "artifacts/",
    "cache/",
    "coverage/",
    "lib/generated/",
    "playwright-report/",
    "sdk/dist/",
    "test/fixtures/",
    "test-results/",
    "**/*-env.d.ts",
  ]),
  ...nextVitals,
  ...nextTypeScript,
  { rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  {
    files: ["test/**", "e2e/**", "**/*.mjs"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
  // Playwright's fixtures call a function named `use`, which is not React's.
  { files: ["e2e/**"], rules: { "react-hooks/rules-of-hooks": "off" } },
  {
    files: ["app/**/*.tsx", "components/**/*.tsx"],
    plugins: { latchkey: { rules: { "returns-jsx": returnsJsx } } },
    rules: { "latchkey/returns-jsx": "error" },
  },
]);
