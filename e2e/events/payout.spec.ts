import { zeroAddress } from "viem";

import { ManagePage } from "@/e2e/access/managePage";
import { accessOf, DAY, joinAs } from "@/e2e/access/setup";
import { mintEvent, PRICE } from "@/e2e/events/setup";
import { addressOf } from "@/e2e/support/chain";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";

test("the worker settles an event that has ended, and one signature pays the organiser", async ({
  page,
  chain,
  wallet,
  relayer,
}) => {
  const organiser = await chain.newAccount();
  const { accessId } = await mintEvent(chain, organiser, 10);
  for (let i = 0; i < 3; i++) await joinAs(chain, await chain.newAccount(), accessId);
  const funds = await chain.balance(zeroAddress, relayer);
  await chain.skip(32n * DAY);
  await expect
    .poll(async () => (await accessOf(chain, accessId)).connections, { timeout: 60_000 })
    .toBe(0);
  expect(await chain.balance(zeroAddress, relayer)).toBeLessThan(funds);

  await wallet.use(organiser);
  const manage = new ManagePage(page);
  await manage.open(accessId, "overview");
  await expect(manage.earnings("ETH")).toContainText("0.06 ETH");
  await manage.button("Withdraw", manage.earnings("ETH")).click();
  await expect(manage.button("Withdraw", manage.dialog)).toBeEnabled();
  await expect(manage.dialog.getByRole("radio")).toHaveCount(0);
  await snapshot(page, "event-payout");

  const payee = await chain.newAccount();
  const before = await chain.balance(zeroAddress, payee);
  await manage.dialog.getByLabel("Send to").fill(addressOf(payee));
  await write(manage.button("Withdraw", manage.dialog));
  expect(wallet.sent).toHaveLength(1);
  expect((await chain.balance(zeroAddress, payee)) - before).toBe(3n * PRICE);
});
