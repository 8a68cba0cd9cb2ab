// Does what the Dockerfile and compose.yaml would, in a clean folder and with no container engine:
// `node scripts/launch.mjs e2e/platform/image`, with TEST_DATABASE_URL.
import assert from "node:assert/strict";
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";

import { generatePrivateKey } from "viem/accounts";
import { parse } from "yaml";

import { chainService } from "@/scripts/stack/chain";
import { script } from "@/scripts/stack/child";
import { findFreePorts, localUrl, portVariables } from "@/scripts/stack/ports";
import { answers, Supervisor } from "@/scripts/stack/supervisor";
import { createDatabase } from "@/test/support/postgres";

const CHAIN_ID = 490_243_531;
const TOOLS = ["@playwright", "playwright-core", "eslint", "hardhat", "solc", "z3-solver"];

const dockerfile = readFileSync("Dockerfile", "utf8");
const stepsOf = (name) =>
  [...dockerfile.matchAll(new RegExp(`^${name} (.*)`, "gm"))].map(([, text]) => text);
const { app } = parse(readFileSync("compose.yaml", "utf8")).services;

const folder = mkdtempSync(path.join(tmpdir(), "latchkey-image-"));
// As in a container, nothing of this checkout is on the path.
const PATH = process.env.PATH.split(path.delimiter).filter(
  (entry) => !entry.startsWith(process.cwd()),
);
const env = { ...process.env, PATH: PATH.join(path.delimiter) };

function build() {
  const ignored = readFileSync(".dockerignore", "utf8").trim().split("\n");
  const files = execFileSync("git", ["ls-files", "-z"], { encoding: "utf8" }).split("\0");
  for (const file of files.filter(Boolean)) {
    if (!ignored.some((pattern) => path.matchesGlob(file.split("/")[0], pattern)))
      cpSync(file, path.join(folder, file));
  }
  for (const step of stepsOf("RUN").filter((text) => !text.startsWith("chown")))
    execSync(step, { cwd: folder, env, stdio: "inherit" });
}

async function serve(supervisor, databaseUrl) {
  const ports = await findFreePorts();
  const [rpcUrl, url] = [localUrl(ports.chain), localUrl(ports.web)];
  const mounted = path.join(folder, path.relative("/app", app.volumes[0].split(":")[1]));
  mkdirSync(mounted, { recursive: true });
  await supervisor.start(chainService({ port: ports.chain, chainId: CHAIN_ID }));
  const args = script("e2e/platform/deployShipped.ts", rpcUrl, `${mounted}/${CHAIN_ID}.json`);
  await supervisor.run({ name: "deploy", title: "The deployment", args });

  assert.deepEqual(Object.keys(app.environment), ["DATABASE_URL"]);
  const settings = {
    ...{ CHAIN_ID: `${CHAIN_ID}`, RPC_URL: rpcUrl, PUBLIC_RPC_URL: rpcUrl, APP_ORIGIN: url },
    ...{ SESSION_SECRET: generatePrivateKey(), DATABASE_URL: databaseUrl, ...portVariables(ports) },
  };
  const [command, ...rest] = JSON.parse(stepsOf("CMD")[0]);
  const server = spawn(command, rest, {
    cwd: folder,
    env: { ...env, ...settings },
    stdio: ["ignore", "inherit", "inherit"],
  });
  const ended = once(server, "exit");
  try {
    const isWorking = async () =>
      (await answers(`${url}/api/health`)) &&
      (await (await fetch(`${url}/api/health`)).json()).worker === "ok";
    for (
      const giveUp = Date.now() + 600_000;
      !(await isWorking().catch(() => false));
      await pause(500)
    )
      assert.ok(server.exitCode === null && Date.now() < giveUp, "The server did not get ready.");
    for (const route of ["/", "/api/index/accesses", "/.well-known/openid-configuration"])
      assert.equal((await fetch(url + route)).status, 200, route);
  } finally {
    server.kill("SIGTERM");
  }
  assert.deepEqual(await ended, [0, null]);
}

const [supervisor, database] = [new Supervisor({}), await createDatabase()];
try {
  build();
  await serve(supervisor, database.url);
  assert.deepEqual(
    TOOLS.filter((name) => existsSync(path.join(folder, "node_modules", name))),
    [],
  );
} finally {
  await supervisor.close();
  await database.drop();
  rmSync(folder, { recursive: true, force: true });
}
