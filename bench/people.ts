// `npm run bench:people [door] [feeds] [crowd]`: an offline door's verdict, followed calendars, and a
// search, a list and a post, with few people and with many. --small and --large are the two sizes.
// All but the first need DATABASE_URL, since they fill tables while the app runs.
import { rmSync } from "node:fs";
import { parseArgs } from "node:util";

import { chromium } from "@playwright/test";

import { measureCrowd } from "@/bench/people/crowd";
import { measureDoor } from "@/bench/people/door";
import { measureFeeds } from "@/bench/people/feeds";
import { startMailServer } from "@/bench/people/mailServer";
import { connectToNode } from "@/bench/web/crowd";
import { launchOptions } from "@/e2e/support/browser";
import { compileContracts } from "@/scripts/stack/chain";
import { demoSettings, startDemo } from "@/scripts/stack/demo";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { supervise } from "@/scripts/stack/foreground";
import { demoLayout } from "@/scripts/stack/layout";
import { chooseFrom } from "@/scripts/stack/parts";
import { findFreePorts } from "@/scripts/stack/ports";
import { connectToStack } from "@/scripts/stack/remote";
import { ensureBrowser } from "@/scripts/test/browser";
import { parseSettings } from "@/server/config/settings";
import { openDatabase } from "@/server/db/open";
import { identifyDeployment } from "@/server/db/scope";

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: {
      small: { type: "string", default: "1000" },
      large: { type: "string", default: "10000" },
    },
    allowPositionals: true,
  });
  const parts = chooseFrom(["door", "feeds", "crowd"], positionals);
  const [small, large] = [Number(values.small), Number(values.large)];
  if (![small, large - small].every((count) => Number.isInteger(count) && count > 0))
    throw new CommandError("--small and --large must be counts, with --large above --small.");

  if (parts.includes("door")) measureDoor(small, large);
  if (parts.every((part) => part === "door")) return;

  const databaseUrl = process.env.DATABASE_URL;
  if (!databaseUrl) throw new CommandError("Set DATABASE_URL to an empty PostgreSQL database.");
  const [ports, mail] = [await findFreePorts(), await startMailServer()];
  Object.assign(process.env, {
    SMTP_URL: mail.url,
    WEBHOOK_ALLOW_HOSTS: "127.0.0.1",
    RATE_LIMIT_FACTOR: "100",
  });

  const isDone = await supervise({}, async (supervisor) => {
    supervisor.onClose(() => rmSync(demoLayout(ports).folder, { recursive: true, force: true }));
    await Promise.all([
      compileContracts(supervisor, { withMocks: true }),
      ensureBrowser(supervisor),
    ]);
    await startDemo(supervisor, { ports, databaseUrl });
    const stack = connectToStack(ports);
    const { db, close } = await openDatabase(parseSettings(demoSettings({ ports, databaseUrl })));
    const deployment = await identifyDeployment(
      connectToNode(stack).client,
      stack.readDeployment(),
    );
    const browser = await chromium.launch(launchOptions);
    try {
      if (parts.includes("feeds")) await measureFeeds(db, deployment, small);
      if (parts.includes("crowd"))
        await measureCrowd({ stack, db, deployment, mail }, browser, small, large);
    } finally {
      await Promise.all([close(), browser.close()]);
    }
  }).finally(mail.close);
  if (!isDone) process.exitCode = 1;
});
