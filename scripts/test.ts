// `npm test [path…]`: the contract and unit tests in test/, and the browser tests in e2e/ against a
// production build on a demo of its own. Both run at once, since each uses about one core. The
// browser tests that need no demo follow the first, which ends sooner.
import { existsSync, globSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";

import { compileContracts } from "@/scripts/stack/chain";
import { tool, type Program } from "@/scripts/stack/child";
import { startDemo } from "@/scripts/stack/demo";
import { CommandError, describeFailure, runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { demoLayout } from "@/scripts/stack/layout";
import { findFreePorts, portVariables } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";
import { ensureWebBuild } from "@/scripts/stack/webBuild";
import { ensureBrowser } from "@/scripts/test/browser";
import { countLine, describeTally, type Tally } from "@/scripts/test/tally";

/** These start chains and servers of their own. */
const WITHOUT_DEMO = /^e2e\/(release\/|platform\/(fastChain|roughNetwork|secondChain))/;

const tally: Tally = { passed: 0, failed: 0, skipped: 0 };

/** The test files at or below these paths. */
function findTests(paths: readonly string[]): string[] {
  return paths.flatMap((given) => {
    if (!existsSync(given)) throw new CommandError(`There is no test file or folder ${given}.`);
    const relative = path.relative(".", given) || ".";
    if (!statSync(given).isDirectory()) return [relative];
    const files = globSync("{test,e2e}/**/*.{test.ts,spec.ts,t.sol}").sort();
    return files.filter((file) => !path.relative(relative, file).startsWith(".."));
  });
}

/** Runs a suite. If it breaks down with no failed test to show for it, that counts as one. */
async function runSuite(supervisor: Supervisor, prepare: () => Promise<Program>): Promise<void> {
  const own: Tally = { passed: 0, failed: 0, skipped: 0 };
  try {
    const program = await prepare();
    await supervisor.run({ ...program, echo: true, onLine: (line) => countLine(own, line) });
  } catch (error) {
    console.error(`\n${describeFailure(error)}`);
    own.failed ||= 1;
  }
  for (const outcome of ["passed", "failed", "skipped"] as const) tally[outcome] += own[outcome];
}

await runCommand(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const files = findTests(positionals.length > 0 ? positionals : ["."]);
  const specs = files.filter((file) => file.endsWith(".spec.ts"));
  const tests = files.filter((file) => !specs.includes(file));
  if (files.length === 0)
    throw new CommandError(`There are no tests in ${positionals.join(", ")}.`);

  const ports = await findFreePorts();
  const logFolder = `.latchkey/test-${ports.web}`;
  const isDone = await supervise({ logFolder }, async (supervisor) => {
    const compiled = compileContracts(supervisor, { withMocks: true });
    const built =
      specs.length > 0 &&
      Promise.all([compiled, ensureBrowser(supervisor), ensureWebBuild(supervisor)]);
    // Each suite reports it, once it waits for it.
    if (built) built.catch(() => {});
    const own = specs.filter((file) => WITHOUT_DEMO.test(file));
    const onDemo = specs.filter((file) => !own.includes(file));

    async function prepareNode(): Promise<Program> {
      await compiled;
      const args = tool("hardhat", "test", "--no-compile", ...tests);
      return { name: "node", title: "The contract and unit tests", args };
    }

    async function prepareBrowser(): Promise<Program> {
      await built;
      // Every test is the same client.
      process.env.RATE_LIMIT_FACTOR ??= "100";
      // The tests listen on loopback themselves, for mail and for webhooks.
      process.env.SMTP_URL = `smtp://127.0.0.1:${(await findFreePorts()).web}`;
      process.env.WEBHOOK_ALLOW_HOSTS = "127.0.0.1";
      process.env.ONRAMP_URL = "https://onramp.example/buy?to={address}&sum={amount}";
      await startDemo(supervisor, { ports, compile: false });
      const args = tool("playwright", "test", ...onDemo);
      return { name: "e2e", title: "The browser tests", args, env: portVariables(ports) };
    }

    async function prepareServed(): Promise<Program> {
      await built;
      const args = tool("playwright", "test", "--output", "test-results/served", ...own);
      const title = "The browser tests on networks of their own";
      return { name: "served", title, args, env: { SMTP_URL: "" } };
    }

    async function runWithoutDemo(): Promise<void> {
      if (tests.length > 0) await runSuite(supervisor, prepareNode);
      if (own.length > 0) await runSuite(supervisor, prepareServed);
    }

    await Promise.all([
      runWithoutDemo(),
      onDemo.length > 0 && runSuite(supervisor, prepareBrowser),
    ]);
  });

  rmSync(demoLayout(ports).folder, { recursive: true, force: true });
  if (isDone && tally.failed === 0) rmSync(logFolder, { recursive: true, force: true });
  else process.exitCode = 1;
  console.log(`\n${isDone ? "" : "Stopped early: "}${describeTally(tally)}`);
});
