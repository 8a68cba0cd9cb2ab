import { existsSync, readFileSync, writeFileSync } from "node:fs";

import { devices } from "@playwright/test";
import { createTestClient, http, parseEther, publicActions } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, mintWith } from "@/e2e/access/setup";
import { connectChain } from "@/e2e/support/chain";
import { expect, snapshot, test } from "@/e2e/support/fixtures";
import { WALLET_NAME } from "@/e2e/support/injectWallet";
import { serve } from "@/e2e/support/serve";
import { TestWallet } from "@/e2e/support/wallet";
import { ETH } from "@/lib/chain/call";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { chainService } from "@/scripts/stack/chain";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import { readDeploymentFile } from "@/server/config/deployment";
import { npmRun } from "@/test/platform/npmRun";

const CHAIN_ID = 490_243_530;
const PRICE = parseEther("0.25");

const supervisor = new Supervisor({});
test.afterAll(() => supervisor.close());

test("a deployment on another chain resumes, is served and joined, and has no demo tools", async ({
  browser,
  page,
  context,
  request,
}, testInfo) => {
  test.slow();
  const ports = await findFreePorts();
  const rpcUrl = localUrl(ports.chain);
  const [file, ignition] = [testInfo.outputPath("addresses.json"), testInfo.outputPath("ignition")];
  await supervisor.start(chainService({ port: ports.chain, chainId: CHAIN_ID }));
  const node = createTestClient({ mode: "hardhat", transport: http(rpcUrl) }).extend(publicActions);

  const key = generatePrivateKey();
  const deployer = privateKeyToAddress(key);
  await node.setBalance({ address: deployer, value: parseEther("1") });
  const deploy = {
    name: "deploy",
    title: "The deployment",
    args: npmRun("deploy", "--network", "custom", "--out", file, "--ignition", ignition),
    env: { CUSTOM_RPC_URL: rpcUrl, DEPLOYER_PRIVATE_KEY: key },
  };

  await test.step("mocks are refused", async () => {
    const withMocks = supervisor.run({ ...deploy, args: [...deploy.args, "--mocks"] });
    await expect(withMocks).rejects.toThrow(`chain ${CHAIN_ID} is not known as one`);
  });

  await test.step("a run that is cut off resumes, and sends nothing twice", async () => {
    const journal = `${ignition}/deployments/chain-${CHAIN_ID}/journal.jsonl`;
    const countSent = () => node.getTransactionCount({ address: deployer, blockTag: "pending" });
    // With no blocks, it sends its first batch and then waits.
    const isWaiting = async () => {
      const sent = await countSent();
      const lines = existsSync(journal) ? readFileSync(journal, "utf8") : "";
      const count = (type: string) => lines.split(`"${type}"`).length - 1;
      return (
        sent > 0 &&
        count("TRANSACTION_SEND") === sent &&
        count("DEPLOYMENT_EXECUTION_STATE_INITIALIZE") === sent
      );
    };
    await node.setAutomine(false);
    await supervisor.start({ ...deploy, isReady: isWaiting });
    await supervisor.stop(deploy.name);
    expect(existsSync(file)).toBe(false);
    while ((await node.getBlockTransactionCount({ blockTag: "pending" })) > 0) {
      await node.mine({ blocks: 1 });
    }
    await node.setAutomine(true);
    // The cut may come while the next contract's artifact is being written.
    writeFileSync(journal.replace("journal.jsonl", "artifacts/Access#AccessRegistry.json"), "");

    await supervisor.run(deploy);
    const listed = readFileSync(
      journal.replace("journal.jsonl", "deployed_addresses.json"),
      "utf8",
    );
    expect(await countSent()).toBe(Object.keys(JSON.parse(listed)).length);
    expect(Object.keys(readDeploymentFile(file).contracts).join()).not.toMatch(
      /Demo|Hex|RewardsToken/,
    );
  });

  const chain = await connectChain({ rpcUrl, readDeployment: () => readDeploymentFile(file) });
  const { contracts } = chain;
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  const terms = { model: "oneTime", currency: ETH, price: PRICE, duration: 0n, maxAdvance: 0n };
  await mintWith(chain, holder, { name: "Far away", roles: [{ id: 1, name: "Guest", terms }] });

  const token = await chain.deploy("PlainToken", ["EURO", 6]);

  const url = await serve(supervisor, {
    CHAIN_ID: `${CHAIN_ID}`,
    RPC_URL: `${rpcUrl}/private-key-in-path`,
    PUBLIC_RPC_URL: rpcUrl,
    DEPLOYMENT_FILE: file,
    DATA_DIR: testInfo.outputPath("data"),
    TOKENS: token.address,
    LATCHKEY_DEMO: "1",
    IPFS_GATEWAY: "https://gateway.example",
  });

  const wallet = new TestWallet(context, chain);
  await wallet.install();
  await wallet.use(member, { connected: false });

  await test.step("the page offers the injected wallet, and nothing of the demo", async () => {
    await page.goto(url);
    await page.getByRole("link", { name: /Far away/ }).click();
    await page.getByRole("banner").getByRole("button", { name: "Connect wallet" }).click();
    const injected = page.getByRole("dialog").getByRole("button", { name: WALLET_NAME });
    await expect(injected).toBeVisible();
    for (const { name } of DEMO_ACCOUNTS)
      await expect(page.getByRole("dialog")).not.toContainText(name);
    await injected.click();
    await expect(page.getByRole("button", { name: /^Account: 0x/ })).toBeVisible();
    await expect(page.locator("body")).not.toContainText(/demo|test money|skip ahead/i);
  });

  await test.step("a member joins", async () => {
    await new AccessPage(page).join();
    expect(wallet.sent.map(({ chainId }) => chainId)).toEqual([CHAIN_ID]);
    expect(await chain.balance(ETH, contracts.AccessRegistry)).toBe(PRICE);
    expect(await connectionOf(chain, 1n, member)).toMatchObject({ role: 1 });
    const check = await request.get(`${url}/api/access/1/check?account=${member.address}`);
    expect(await check.json()).toMatchObject({ connected: true, role: 1 });
  });

  await test.step("a token of the settings is offered by name", async () => {
    await page.goto(`${url}/access/new`);
    await page.getByRole("radio", { name: "Stay", exact: true }).check();
    await expect(page.getByRole("option", { name: "EURO · EURO" })).toBeAttached();
  });

  await test.step("no page or route gives away money, time or a secret", async () => {
    const html = await (await request.get(`${url}/access/1`)).text();
    for (const hidden of ["private-key-in-path", ...DEMO_ACCOUNTS.map(({ address }) => address)]) {
      expect(html).not.toContain(hidden);
    }
    for (const route of ["/pools", "/backed", "/me", "/hex"]) {
      await page.goto(url + route);
      await expect(page.getByRole("button", { name: /^Account: 0x/ })).toBeVisible();
      await expect(page.locator("[data-loading]:visible")).toHaveCount(0);
      await expect(page.locator("body")).not.toContainText(/demo|test money|skip ahead/i);
    }
    await expect(page.getByText("No HEX on this network")).toBeVisible();
    // The faucet and the time skip call the node from the browser, so only the mailbox has a route.
    const { paths } = await (await request.get(`${url}/api/openapi.json`)).json();
    expect(Object.keys(paths).filter((name) => /demo|faucet|skip/i.test(name))).toEqual([
      "/api/demo/mail",
    ]);
    for (const route of ["/api/demo/mail", "/mailbox"])
      expect((await request.get(url + route)).status()).toBe(404);
  });

  await test.step("a phone reads from the gateway, and is sent on to its wallet", async () => {
    await mintWith(chain, holder, {
      uri: "ipfs://QmFar",
      roles: [{ id: 1, name: "Guest", terms }],
    });
    const phone = await (await browser.newContext(devices["Pixel 7"])).newPage();
    await phone.route(/^https:/, (route) =>
      route.fulfill({ json: { name: route.request().url() } }),
    );
    await phone.goto(`${url}/access/2?from=a`);
    await expect(phone.getByRole("heading", { level: 1 })).toHaveText(
      "https://gateway.example/ipfs/QmFar",
    );

    await phone.getByRole("button", { name: "Connect to join" }).click();
    const links = phone.getByRole("dialog").getByRole("link");
    await expect(links).toContainText(["MetaMask", "Coinbase Wallet", "Trust Wallet", "Phantom"]);
    for (const link of await links.all()) {
      const href = decodeURIComponent((await link.getAttribute("href"))!);
      expect(href).toContain(`${new URL(url).host}/access/2?from=a`);
    }
    await snapshot(phone, "no-wallet");
    await phone.context().close();
  });
});
