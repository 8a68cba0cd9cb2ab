import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";

import { chromium } from "@playwright/test";

import { launchOptions } from "@/e2e/support/browser";
import { tool } from "@/scripts/stack/child";
import { CommandError } from "@/scripts/stack/errors";
import type { Supervisor } from "@/scripts/stack/supervisor";

const APT_INSTALL = "apt-get update -qq && apt-get install -qq --no-install-recommends";

/** Installs Chromium if the machine has none: Debian's as root there, or else Playwright's own. */
export async function ensureBrowser(supervisor: Supervisor): Promise<void> {
  const { executablePath = chromium.executablePath() } = launchOptions;
  if (existsSync(executablePath)) return;
  if (process.env.CHROMIUM_PATH) {
    throw new CommandError(`CHROMIUM_PATH is ${executablePath}, and there is no such file.`);
  }

  await supervisor.step("Installing a browser", async () => {
    if (await installFromDebian()) return;
    const title = "Installing a browser (set CHROMIUM_PATH to use your own)";
    await supervisor.run({
      name: "browser",
      title,
      args: tool("playwright", "install", "chromium"),
    });
  });
}

async function installFromDebian(): Promise<boolean> {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  try {
    await promisify(execFile)("sh", ["-c", `${APT_INSTALL} chromium fonts-liberation`], { env });
  } catch (error) {
    console.error((error as Error).message);
  }
  return existsSync("/usr/bin/chromium");
}
