export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

/** The closing lines of Hardhat, `3 passing (3 nodejs)`, and of Playwright, `  3 passed (1.2m)`. */
const SUMMARY = /^(?: {2})?(\d+) ([a-z ]+?)(?: \(.+\))?$/;

const OUTCOMES: Record<string, keyof Tally> = {
  passing: "passed",
  passed: "passed",
  failing: "failed",
  failed: "failed",
  flaky: "failed",
  interrupted: "failed",
  skipped: "skipped",
  "did not run": "skipped",
};

/** Adds to the tally if the line is part of a test runner's summary. */
export function countLine(tally: Tally, line: string): void {
  const [, count, word = ""] = SUMMARY.exec(line) ?? [];
  if (Object.hasOwn(OUTCOMES, word)) tally[OUTCOMES[word]!] += Number(count);
}

export function describeTally({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
}
