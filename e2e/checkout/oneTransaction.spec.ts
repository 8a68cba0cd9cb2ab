import { AccessPage } from "@/e2e/access/accessPage";
import { DAY, HOUR, mintWith, usd } from "@/e2e/access/setup";
import { expect, test } from "@/e2e/support/fixtures";
import { deployUsdc } from "@/test/support/usdc";

test("a wallet that can't batch buys three tickets in USDC with one transaction, and subscribes with renewal with one", async ({
  page,
  wallet,
  chain,
  relayer,
}) => {
  const usdc = await deployUsdc({ wallet: chain.walletOf(chain.deployer), client: chain.client });
  const [holder, buyer] = [await chain.newAccount(), await chain.newAccount()];
  await usdc.mint(buyer.address, usd(100));
  const once = { model: "oneTime", currency: usdc.address, maxAdvance: 0n } as const;
  const view = new AccessPage(page);
  const outcome = async () => [wallet.sent.length, await chain.balance(usdc.address, buyer)];
  await wallet.use(buyer);

  const startsAt = Number((await chain.client.getBlock()).timestamp + 30n * DAY);
  const date = { startsAt, endsAt: startsAt + 3_600, salesCloseAt: startsAt };
  const ticket = { ...once, price: usd(20), duration: HOUR };
  const floor = { id: 1, name: "Floor", terms: ticket, options: { date, maxQuantity: 4 } };
  await view.open(await mintWith(chain, holder, { roles: [floor] }));
  await view.checkout.getByLabel("Tickets").selectOption("3");
  await view.join();
  expect(await outcome()).toEqual([1, usd(40)]);

  const month = { ...once, price: usd(5), duration: 30n * DAY };
  const plan = { id: 1, name: "Monthly", terms: month, options: { plan: true } };
  await view.open(await mintWith(chain, holder, { roles: [plan] }));
  await view.checkout.getByLabel("Renew automatically").check();
  await view.join();
  await expect(view.connection).toContainText("12 renewals left");
  expect(await outcome()).toEqual([2, usd(35)]);
  expect(await chain.balance(usdc.address, relayer)).toBe(0n);
  const allowed = wallet.permits.map(({ message }) => BigInt(message.value!));
  expect([allowed, wallet.batches]).toEqual([[usd(60), usd(5), usd(60)], []]);
});
