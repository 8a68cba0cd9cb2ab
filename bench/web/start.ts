import { execFileSync } from "node:child_process";

import { round } from "@/bench/support/median";
import { printTable, verdict } from "@/bench/support/table";
import { compileContracts } from "@/scripts/stack/chain";
import { portVariables, type Ports } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";
import { ensureWebBuild } from "@/scripts/stack/webBuild";

const MAX_SECONDS = 60;
const MAX_MEGABYTES = 2_500;
const COMMAND = ["scripts/launch.mjs", "scripts/start"];

/** The resident memory of the `npm start` that this process started, with all below it. */
function megabytesOfStack(): number {
  const listing = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" });
  const processes = listing
    .trim()
    .split("\n")
    .map((line) => {
      const [pid, parent, kibibytes] = line.trim().split(/\s+/, 3).map(Number);
      return {
        pid,
        parent,
        bytes: kibibytes! * 1_024,
        isLauncher: line.endsWith(COMMAND.join(" ")),
      };
    });
  const stack = processes.filter(({ parent, isLauncher }) => parent === process.pid && isLauncher);
  for (const { pid } of stack) stack.push(...processes.filter(({ parent }) => parent === pid));
  return round(stack.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6);
}

/**
 * Builds what a first start would, then times a second and leaves it running.
 * Returns a function that prints the time, and the stack's memory at that moment.
 */
export async function startTimed(supervisor: Supervisor, ports: Ports): Promise<() => void> {
  await Promise.all([
    compileContracts(supervisor, { withMocks: true }),
    ensureWebBuild(supervisor),
  ]);

  let isReady = false;
  const began = performance.now();
  await supervisor.step("Starting the demo", () =>
    supervisor.start({
      name: "demo",
      title: "The demo",
      args: COMMAND,
      env: { ...portVariables(ports), RATE_LIMIT_FACTOR: "100" },
      onLine: (line) => (isReady ||= line.startsWith("Latchkey is ready")),
      isReady: async () => isReady,
    }),
  );
  const seconds = round((performance.now() - began) / 1_000, 1);

  return () => {
    const megabytes = megabytesOfStack();
    printTable(
      ["The demo", "Measured", "Aim", "Result"],
      [
        ["Second start, seconds", seconds, MAX_SECONDS, verdict(seconds, MAX_SECONDS)],
        ["Memory, MB", megabytes, MAX_MEGABYTES, verdict(megabytes, MAX_MEGABYTES)],
      ],
    );
  };
}
