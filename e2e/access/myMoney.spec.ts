import { parseEther } from "viem";

import { DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { settleConnections } from "@/lib/access";
import { ETH } from "@/lib/chain/call";

test("/me rounds a stream's sums, shows them exactly on demand, and withdraws all at a click", async ({
  page,
  chain,
  wallet,
}) => {
  const { contracts } = chain;
  const [holder, member] = [await chain.newAccount(), await chain.newAccount({ dollars: usd(30) })];
  const open = (name: string, terms) =>
    mintWith(chain, holder, { name, roles: [{ id: 1, name: "Member", terms }] });
  const [rate, minimum] = [parseEther("0.1"), parseEther("1")];
  const desk = await open("Desk", { model: "stream", currency: ETH, rate, period: DAY, minimum });
  const pass = { model: "oneTime", price: usd(30), duration: 0n, maxAdvance: 0n };
  await joinAs(chain, member, await open("Pass", { ...pass, currency: contracts.DemoDollar }));
  const start = await chain.timeOf(await joinAs(chain, member, desk));
  await chain.at(start + DAY + 2_000n);
  await chain.send(
    member,
    settleConnections({ contracts, accessId: desk, accounts: [member.address] }),
  );

  await wallet.use(holder);
  await page.goto("/me");
  const money = page.getByRole("region", { name: "Money to withdraw" });
  await expect(money).toContainText(/≈\s0\.1023 ETH/);
  await expect(money).toContainText("30 USD");
  await snapshot(page, "me-money");
  await money.getByRole("button", { name: "Show exact" }).click();
  await expect(money).toContainText("0.102314814814814814 ETH");
  await snapshot(page, "me-money-exact");

  const before = await chain.balance(ETH, contracts.AccessRegistry);
  await write(money.getByRole("button", { name: "Withdraw all" }));
  await expect(money).toContainText("No money is waiting for you.");
  expect(await chain.balance(contracts.DemoDollar, holder)).toBe(usd(30));
  expect(before - (await chain.balance(ETH, contracts.AccessRegistry))).toBe(
    102_314_814_814_814_814n,
  );
  expect(await chain.balance(ETH, holder)).toBeGreaterThan(parseEther("100.09"));
});
