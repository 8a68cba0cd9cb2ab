import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, DAY, mintWith, usd } from "@/e2e/access/setup";
import { button } from "@/e2e/gate/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { ETH } from "@/lib/chain/call";
import { deployUsdc } from "@/test/support/usdc";

const streamIn = (currency) => [
  {
    id: 1,
    name: "Regular",
    terms: { model: "stream", currency, rate: usd(1), period: DAY, minimum: usd(30) },
  },
];

test("with only USDC, a member subscribes with a standing order, stops and is refunded, and never holds ETH", async ({
  page,
  wallet,
  chain,
  relayer,
}) => {
  const usdc = await deployUsdc({ wallet: chain.walletOf(chain.deployer), client: chain.client });
  const [holder, member] = [await chain.newAccount(), await chain.newAccount({ eth: 0n })];
  await usdc.mint(member.address, usd(100));
  const accessId = await mintWith(chain, holder, { roles: streamIn(usdc.address) });
  const access = new AccessPage(page);
  await wallet.use(member);
  await access.open(accessId);
  await access.checkout.getByLabel("Renew automatically").check();
  await access.join();
  await expect(access.connection).toContainText("12 renewals left");

  await chain.skip(29n * DAY);
  await expect.poll(() => chain.balance(usdc.address, member)).toBe(usd(40));
  await write(button(page, "Stop renewing"));
  await access.begin("Leave");
  const { start } = (await connectionOf(chain, accessId, member)).state;
  await chain.at(start + 35n * DAY);
  await access.confirm("Leave");

  // The worker's own transactions may take the first seconds of that day.
  const { end } = (await connectionOf(chain, accessId, member)).state;
  const late = end - (start + 35n * DAY);
  expect(late).toBeGreaterThanOrEqual(0n);
  expect(late).toBeLessThan(60n);
  expect(await chain.balance(usdc.address, member)).toBe(usd(65) - (usd(1) * late) / DAY);
  expect([await chain.balance(ETH, member), wallet.sent]).toEqual([0n, []]);
  expect(await chain.balance(usdc.address, relayer)).toBe(0n);
});

test("past a budget, the member is offered the ordinary way, in one confirmation where the wallet can batch", async ({
  page,
  wallet,
  chain,
  relayer,
}) => {
  const [holder, member] = [
    await chain.newAccount(),
    await chain.newAccount({ eth: 0n, dollars: usd(60) }),
  ];
  const accessId = await mintWith(chain, holder, { roles: streamIn(chain.contracts.DemoDollar) });
  const error = "This account has had all the free network fees that it can today.";
  await page.route("**/api/relay", (route) => route.fulfill({ status: 402, json: { error } }));
  const access = new AccessPage(page);
  wallet.canBatch = true;
  await wallet.use(member);
  await access.open(accessId);
  await access.checkout.getByLabel("Renew automatically").check();
  expect(await failedWrite(access.payButton)).toContain(error);
  await snapshot(page, "relayer-spent");

  const before = await chain.client.getTransactionCount({ address: relayer });
  await chain.node.setBalance({ address: member.address, value: 10n ** 18n });
  await write(button(page, "Pay the fee myself"));
  await expect(access.connection).toContainText("12 renewals left");
  expect([wallet.batches.map(({ calls }) => calls.length), wallet.sent]).toEqual([[3], []]);
  expect(await chain.client.getTransactionCount({ address: relayer })).toBe(before);
});

test("a batch that waits in the wallet is picked up after a reload", async ({
  page,
  wallet,
  chain,
}) => {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount({ dollars: usd(60) })];
  const accessId = await mintWith(chain, holder, { roles: streamIn(chain.contracts.DemoDollar) });
  const access = new AccessPage(page);
  wallet.canBatch = true;
  await wallet.use(member);
  await access.open(accessId);
  wallet.holdNext();
  await access.payButton.click();
  await expect(access.checkout).toContainText("Waiting for the network");

  await page.reload();
  await expect(page.getByText(/Waiting for the network/).first()).toBeVisible();
  await wallet.release();
  await expect(page.getByText("It went through")).toBeVisible();
  await expect(access.connection).toBeVisible();
  expect([wallet.batches.length, await chain.balance(chain.contracts.DemoDollar, member)]).toEqual([
    1,
    usd(30),
  ]);
});
