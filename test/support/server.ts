// The app's real route handlers, called in this process, on an in-process chain behind loopback HTTP.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeEach } from "node:test";

import { createTestClient, createWalletClient, custom, getAddress, parseEther } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";
import { createSiweMessage } from "viem/siwe";

import { deploySafe } from "@/e2e/support/safe";
import { deploySafeContracts } from "@/scripts/deploy/safe";
import demo from "@/sdk/demo.json";
import { ROUTES } from "@/server/api/routes";
import { getDeployment } from "@/server/config/deployment";
import { getSettings, SETTING_NAMES } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { takeLead } from "@/server/health/leads";
import { leads } from "@/server/health/tables";
import { dispatch, findRoute } from "@/server/http/dispatch";

import { setUpAccess } from "../access/setup";
import { startRoughProvider, type Faults } from "./roughProvider";

export const ORIGIN = "https://latchkey.example";

const OUTAGES: Record<string, Faults> = {
  hangUp: { down: "hangUp" },
  error: { intercept: () => ({ error: { code: -32_011, message: "no backend is healthy" } }) },
};

// Tests share their accounts, so one that ran within a minute of others would meet their counts.
beforeEach(() => {
  const values = globalThis[Symbol.for("latchkey.shared")] ?? new Map();
  for (const name of values.keys()) if (name.startsWith("limit.")) values.delete(name);
});

let visitors = 0;

/** A browser with a cookie jar and an address of its own, behind one proxy. */
export class Browser {
  cookies = new Map<string, string>();
  address = `192.0.${2 + (++visitors >> 8)}.${visitors & 255}`;

  async ask(method, route, body?, headers = {}) {
    const url = new URL(`${ORIGIN}/api/${route}`);
    const isRaw =
      typeof body === "string" ||
      body instanceof ReadableStream ||
      body instanceof FormData ||
      body instanceof Uint8Array;
    const request = new Request(url, {
      method,
      duplex: "half",
      body: isRaw || !body ? body : JSON.stringify(body),
      headers: {
        origin: ORIGIN,
        ...(!(body instanceof FormData) && { "content-type": "application/json" }),
        "x-forwarded-for": this.address,
        cookie: [...this.cookies].map((pair) => pair.join("=")).join("; "),
        ...headers,
      },
    });
    const segments = url.pathname.split("/").slice(1);
    const response = await dispatch(ROUTES, request, segments);
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    const type = response.headers.get("content-type") ?? "";
    const given = await (type.includes("json")
      ? response.json()
      : type.startsWith("image")
        ? response.bytes()
        : response.text());
    // So every test that asks holds the answer to its route's declaration, field for field.
    const { name, answer } = findRoute(ROUTES, method, segments) ?? {};
    if (response.status === 200) {
      if (typeof answer === "string") assert.ok(type.startsWith(answer), `${name} gave ${type}`);
      else assert.deepEqual(given, answer.parse(given), `${name} gave more than it declares`);
    }
    return { status: response.status, headers: response.headers, body: given };
  }

  get = (route, headers?) => this.ask("GET", route, undefined, headers);

  /** What a sign-in would post. `signer` has an `address` and `signMessage`. */
  async prepareSignIn(signer, changes = {}) {
    const { nonce } = (await this.ask("POST", "session/nonce")).body;
    const message = createSiweMessage({
      ...{ version: "1", domain: "latchkey.example", uri: ORIGIN, chainId: hardhat.id },
      ...{ nonce, address: signer.address, ...changes },
    });
    return { message, signature: await signer.signMessage({ message }) };
  }

  async signIn(signer, changes?) {
    return this.ask("POST", "session", await this.prepareSignIn(signer, changes));
  }

  /** Another browser with the same cookies. */
  copy() {
    return Object.assign(new Browser(), { cookies: new Map(this.cookies) });
  }
}

async function start() {
  const world = await setUpAccess();
  const { chain, contracts } = world;
  const safe = await deploySafeContracts(async (data) =>
    getAddress((await chain.send(world.deployer, { data })).contractAddress),
  );
  const relayerKey = generatePrivateKey();
  const provider = await startRoughProvider(chain.provider);
  const rpcUrl = provider.url;

  const folder = mkdtempSync(path.join(tmpdir(), "latchkey-gate-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const file = path.join(folder, "deployment.json");
  writeFileSync(
    file,
    JSON.stringify({ ...demo, contracts: { ...demo.contracts, ...contracts, ...safe } }),
  );

  // The server reads its settings once. Other tests share this process, so they are then put back.
  const environment = process.env;
  process.env = {
    ...Object.fromEntries(SETTING_NAMES.map((name) => [name, ""])),
    ...{ CHAIN_ID: `${hardhat.id}`, DEPLOYMENT_FILE: file, DATA_DIR: folder, APP_ORIGIN: ORIGIN },
    ...{ RPC_URL: `${rpcUrl}/secret-key`, PUBLIC_RPC_URL: rpcUrl, INDEXER_URL: rpcUrl },
    ...{
      WEBHOOK_ALLOW_HOSTS: "127.0.0.1",
      RELAYER_PRIVATE_KEY: relayerKey,
      RELAYER_DAILY_BUDGET: "100",
    },
    DATABASE_URL: environment.TEST_DATABASE_URL,
    SESSION_SECRET: randomBytes(32).toString("hex"),
  };
  getSettings();
  process.env = environment;

  const options = { chain: hardhat, transport: custom(chain.client, { retryCount: 0 }) };
  const node = createTestClient({ ...options, mode: "hardhat" });
  /** The node's own accounts can sign too. */
  const signerOf = (account) => ({
    address: account,
    ...createWalletClient({ ...options, account }),
  });

  async function withFaults(faults: Faults, run) {
    provider.faults = faults;
    try {
      await run();
    } finally {
      provider.faults = {};
    }
  }

  return {
    ...world,
    safeContracts: safe,
    relayer: privateKeyToAccount(relayerKey).address,
    provider,
    withFaults,
    whileDown: (fault, run) => withFaults(OUTAGES[fault], run),
    signerOf,

    /** Runs `work` while a worker is said to be there. */
    async withWorker(work, can = { sendsMail: true }) {
      await fromDatabase((db) => takeLead(db, getDeployment(), { worker: "test", ...can }));
      try {
        await work();
      } finally {
        await fromDatabase((db) => db.delete(leads));
      }
    },

    async signedIn(account) {
      const browser = new Browser();
      const { status, body } = await browser.signIn(signerOf(account));
      if (status !== 200) throw new Error(body.error);
      return browser;
    },

    /** A real Safe, for which the node also sends transactions. */
    async newSafe() {
      const owner = privateKeyToAccount(generatePrivateKey());
      await node.setBalance({ address: owner.address, value: parseEther("1") });
      const walletOf = (account) => ({
        async writeContract(call) {
          await node.setNextBlockTimestamp({ timestamp: chain.now() });
          return createWalletClient({ ...options, account }).writeContract(call);
        },
      });
      async function deployArtifact({ abi, bytecode }, [address = ""] = []) {
        const data = bytecode + (address && address.slice(2).padStart(64, "0"));
        return { abi, address: (await chain.send(world.deployer, { data })).contractAddress };
      }
      const safe = await deploySafe(
        { client: chain.client, node, walletOf, deployArtifact },
        owner,
      );
      await node.impersonateAccount({ address: safe.address });
      return { ...safe, owner };
    },
  };
}

let started: ReturnType<typeof start> | undefined;

/** One server for all test files, since its settings last as long as the process. */
export const getServer = () => (started ??= start());
