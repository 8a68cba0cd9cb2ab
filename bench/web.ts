// `npm run bench:web [weight] [phone] [check] [scale] [guests]`: measures a production build on a demo of its own.
// --running uses the demo on PORT instead. --small, --large and --loads size the last two parts.
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";

import { chromium } from "@playwright/test";

import { measureCheck } from "@/bench/web/check";
import { measureGuests } from "@/bench/web/guests";
import { measurePhone } from "@/bench/web/phone";
import { measureScale } from "@/bench/web/scale";
import { startTimed } from "@/bench/web/start";
import { measureWeight } from "@/bench/web/weight";
import { launchOptions } from "@/e2e/support/browser";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { chooseFrom } from "@/scripts/stack/parts";
import { findFreePorts, readPorts } from "@/scripts/stack/ports";
import { connectToStack } from "@/scripts/stack/remote";
import { ensureBrowser } from "@/scripts/test/browser";

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: {
      running: { type: "boolean" },
      small: { type: "string", default: "1000" },
      large: { type: "string", default: "10000" },
      loads: { type: "string", default: "5" },
    },
    allowPositionals: true,
  });
  const parts = chooseFrom(["weight", "phone", "check", "scale", "guests"], positionals);
  const [small, large, loads] = [Number(values.small), Number(values.large), Number(values.loads)];
  if (![small, large - small, loads].every((count) => Number.isInteger(count) && count > 0)) {
    throw new CommandError(
      "--small, --large and --loads must be counts, with --large above --small.",
    );
  }

  const ports = values.running ? readPorts() : await findFreePorts();
  const stack = connectToStack(ports);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`);

  const isDone = await supervise({}, async (supervisor) => {
    await ensureBrowser(supervisor);
    const reportStart = values.running ? undefined : await startTimed(supervisor, ports);
    const browser = await chromium.launch(launchOptions);
    try {
      if (parts.includes("weight")) await measureWeight(stack, browser);
      if (parts.includes("phone")) await measurePhone(stack, browser, loads);
      if (parts.includes("check")) await measureCheck(stack);
      // By now every page has been served, and the demo is still its normal size.
      reportStart?.();
      if (parts.includes("scale")) await measureScale(stack, browser, { small, large, loads });
      if (parts.includes("guests")) await measureGuests(stack, browser, { small, large, loads });
    } finally {
      await browser.close();
    }
  });
  if (!isDone) process.exitCode = 1;
});
