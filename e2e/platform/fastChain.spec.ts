import { parseEther, zeroAddress } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { AccessPage } from "@/e2e/access/accessPage";
import { ManagePage } from "@/e2e/access/managePage";
import { DAY, mintWith, usd } from "@/e2e/access/setup";
import { listenByMail } from "@/e2e/notices/setup";
import { mintCalendar, pick, plus, today, written } from "@/e2e/stays/setup";
import { connectChain } from "@/e2e/support/chain";
import { expect, test } from "@/e2e/support/fixtures";
import { serve } from "@/e2e/support/serve";
import { TestWallet } from "@/e2e/support/wallet";
import { script } from "@/scripts/stack/child";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import { readDeploymentFile } from "@/server/config/deployment";
import { fastChainService, startFastBlocks } from "@/test/support/fastChain";
import { startInbox } from "@/test/support/inbox";
import { createDatabase } from "@/test/support/postgres";
import { everyNth, FREE_PLAN, startRoughProvider } from "@/test/support/roughProvider";
import { deployUsdc } from "@/test/support/usdc";

const CHAIN_ID = 490_243_534;

/** A deployment with Circle's USDC, served on PostgreSQL through a free plan that loses answers. */
async function serveFastChain(supervisor: Supervisor, file: string, databaseUrl: string) {
  const { chain: port } = await findFreePorts();
  const rpcUrl = localUrl(port);
  await supervisor.start(fastChainService({ port, chainId: CHAIN_ID }));
  const args = script("e2e/platform/deployShipped.ts", rpcUrl, file);
  await supervisor.run({ name: "deploy", title: "The deployment", args });
  const chain = await connectChain({ rpcUrl, readDeployment: () => readDeploymentFile(file) });
  const usdc = await deployUsdc({ client: chain.client, wallet: chain.walletOf(chain.deployer) });
  const key = generatePrivateKey();
  const relayer = privateKeyToAddress(key);
  await chain.node.setBalance({ address: relayer, value: parseEther("100") });

  const blocks = await startFastBlocks(rpcUrl);
  const [inbox, isUnlucky] = [await startInbox(), everyNth(40)];
  const provider = await startRoughProvider(rpcUrl, {
    ...FREE_PLAN,
    losesAnswer: (call) => call.method === "eth_sendRawTransaction" || isUnlucky(call),
  });
  for (const close of [provider.close, inbox.close]) supervisor.onClose(close);

  const url = await serve(supervisor, {
    CHAIN_ID: `${CHAIN_ID}`,
    RPC_URL: provider.url,
    PUBLIC_RPC_URL: provider.url,
    DATABASE_URL: databaseUrl,
    DEPLOYMENT_FILE: file,
    TOKENS: usdc.address,
    SMTP_URL: inbox.url,
    RELAYER_PRIVATE_KEY: key,
    // The default suits a rollup, and gas here costs a gwei.
    RELAYER_DAILY_BUDGET: "10",
  });
  return { url, chain, usdc, blocks, provider, inbox };
}

const journey = test.extend<{ network: Awaited<ReturnType<typeof serveFastChain>> }>({
  network: [
    async ({}, use, testInfo) => {
      const supervisor = new Supervisor({ logFolder: testInfo.outputPath("logs") });
      const [file, database] = [testInfo.outputPath("addresses.json"), await createDatabase()];
      try {
        await use(await serveFastChain(supervisor, file, database.url));
      } finally {
        await supervisor.close();
        await database.drop();
      }
    },
    { timeout: 600_000 },
  ],
  baseURL: ({ network }, use) => use(network.url),
});

journey.skip(!process.env.TEST_DATABASE_URL, "TEST_DATABASE_URL is not set");

journey(
  "a stay and a subscription, on 200 ms blocks through a free plan that loses answers",
  async ({ page, context, network: { chain, usdc, blocks, provider, inbox } }) => {
    journey.slow();
    const [view, manage] = [new AccessPage(page), new ManagePage(page)];
    const wallet = new TestWallet(context, chain);
    await wallet.install();
    const [host, guest] = [await chain.newAccount(), await chain.newAccount()];
    const [writer, reader] = [await chain.newAccount(), await chain.newAccount({ eth: 0n })];
    const dollarsOf = (account) => chain.balance(usdc.address, account);
    const nights = {
      unit: 86_400,
      checkIn: 15 * 3_600,
      checkOut: 11 * 3_600,
      shortest: 1,
      longest: 5,
    };
    const plan = {
      currency: usdc.address,
      price: usd(10),
      duration: 30n * DAY,
      maxAdvance: 365n * DAY,
    };
    const roles = [
      { id: 1, name: "Reader", terms: { model: "oneTime", ...plan }, options: { plan: true } },
    ];
    const [flat, letter] = await Promise.all([
      mintCalendar(chain, host, nights),
      mintWith(chain, writer, { name: "Field notes", roles }),
      usdc.mint(reader.address, usd(100)),
    ]);
    const first = await today(chain);
    const [checkIn, checkOut] = [plus(first, 3), plus(first, 5)];

    const expectHealth = () =>
      expect
        .poll(async () => (await page.request.get("/api/health")).json())
        .toMatchObject({ ready: true, worker: "ok", relayer: "ok", mail: "ok" });

    await expectHealth();
    await wallet.use(reader);
    const mail = await listenByMail(page, inbox);
    await journey.step(
      "a reader with no ETH subscribes, and the relayer never hears that it was sent",
      async () => {
        await view.open(letter);
        await expect(view.checkout.getByLabel("Renew automatically")).toBeChecked();
        await view.join();
        await expect(view.connection).toContainText("12 renewals left");
        expect([await dollarsOf(reader), wallet.sent]).toEqual([usd(90), []]);
      },
    );

    await journey.step("a guest books two nights", async () => {
      await wallet.use(guest);
      await view.open(flat);
      await pick(page, checkIn, checkOut);
      await view.join();
      expect(await chain.balance(zeroAddress, chain.contracts.AccessRegistry)).toBe(
        parseEther("0.2"),
      );
    });

    await journey.step("the host finds the booking in the indexer's list", async () => {
      await wallet.use(host);
      const list = `/api/index/accesses/${flat}/connections`;
      await expect
        .poll(async () => (await (await page.request.get(list)).json()).items)
        .toHaveLength(1);
      await manage.open(flat, "members");
      await expect(manage.row("Members", guest)).toContainText(
        `${written(checkIn)} to ${written(checkOut)}`,
      );
    });

    await journey.step("a month on, the worker renews and the host is paid", async () => {
      blocks.skip(Number(29n * DAY));
      await expect.poll(() => dollarsOf(reader), { timeout: 45_000 }).toBe(usd(80));
      await manage.open(flat);
      await manage.withdraw("ETH");
      expect(await chain.balance(zeroAddress, chain.contracts.AccessRegistry)).toBe(0n);
    });

    await journey.step("the reader hears of each payment, and has made two", async () => {
      await mail.next(/^You have subscribed to “Field notes”/);
      expect((await mail.next(/is renewed/)).text).toContain("Total paid: 10 USDC");
      await wallet.use(reader);
      await view.open(letter);
      await expect(view.connection).toContainText("11 renewals left");
      expect(await dollarsOf(reader)).toBe(usd(80));
    });

    await expectHealth();
    expect(provider.refused, "searches that were too wide").toBeGreaterThan(0);
    expect(provider.lost, "answers that were lost").toBeGreaterThan(10);
  },
);
