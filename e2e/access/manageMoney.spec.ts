import { parseEther, parseEventLogs } from "viem";

import { joinFromCrowd } from "@/bench/support/accessBench";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, DAY, joinAs, mintWith, moveAs, usd } from "@/e2e/access/setup";
import type { Chain } from "@/e2e/support/chain";
import { blockIndexer, expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { disconnect, getAccess, getCredit, getEarnings, getOffer, getRoster } from "@/lib/access";
import { registryOf } from "@/lib/access/codec";
import { ETH } from "@/lib/chain/call";

const timeOfLastWrite = async (chain: Chain) => (await chain.client.getBlock()).timestamp;

const stagesOf = (currency, amount: bigint) =>
  ({
    model: "stages",
    currency,
    stages: [{ name: "Sketches", amount, deliveryWindow: 30n * DAY }],
    fundingWindow: DAY,
    disputes: { reviewWindow: DAY, disputeWindow: DAY, arbiterFeeBps: 0n, fallbackToMemberBps: 0n },
    maxAdvance: 0n,
  }) as const;

test("a holder finds members, makes a move, removes two and closes the lapsed", async ({
  page,
  chain,
  wallet,
}) => {
  const { client, contracts } = chain;
  const dollar = contracts.DemoDollar;
  const holder = await chain.newAccount({ dollars: usd(100) });
  const members = [];
  while (members.length < 4) members.push(await chain.newAccount({ dollars: usd(50) }));
  const [ann, bob, cy, di] = members;
  const lifetime = { model: "oneTime", currency: dollar, duration: 0n, maxAdvance: 0n } as const;
  const accessId = await mintWith(chain, holder, {
    name: "Harbour studio",
    roles: [
      { id: 1, name: "Lifetime", terms: { ...lifetime, price: usd(40) } },
      { id: 2, name: "Day pass", terms: { ...lifetime, currency: ETH, price: 0n, duration: DAY } },
      { id: 3, name: "Commission", terms: stagesOf(dollar, usd(50)) },
    ],
  });
  const ref = { contracts, accessId };
  const creditOf = ({ address: account }) =>
    getCredit(client, { contracts, account, currency: dollar });
  const earned = async () => (await getEarnings(client, ref))[0].amount;
  await joinAs(chain, ann, accessId);
  const offer = await getOffer(client, { ...ref, role: 2 });
  const crowd = await chain.deploy("Crowd");
  await chain.send(holder, joinFromCrowd(crowd.address, { ...ref, offer }, 21)[0]);
  await joinAs(chain, bob, accessId);
  await joinAs(chain, cy, accessId, 3);
  await joinAs(chain, di, accessId, 2);
  await chain.send(di, disconnect({ ...ref, account: di.address }));
  await chain.skip(2n * DAY);
  const manage = new ManagePage(page);
  const rows = manage.rows("Members");
  await wallet.use(holder);

  await test.step("the overview leads to the holder's move", async () => {
    await manage.open(accessId);
    await manage.button("Open it").click();
    await manage.button("Mark as delivered", manage.connection).click();
    await write(manage.button("Mark as delivered", manage.dialog));
    expect((await connectionOf(chain, accessId, cy))!.turn.waitingOn).toEqual(["member"]);
    await snapshot(page, "manage-member");
    await manage.button("All members").click();
  });

  await test.step("paging, filters and search", async () => {
    await expect(rows).toHaveCount(20);
    await expect(manage.row("Members", di)).toContainText("The member left");
    await expect(manage.row("Members", cy)).toContainText("50 USD held");
    await snapshot(page, "manage-members");
    await manage.button("Next").click();
    await expect(rows).toHaveCount(5);
    await expect(manage.row("Members", ann)).toContainText("Active");

    await page.getByLabel("Show", { exact: true }).selectOption({ label: "Active" });
    await expect(rows).toHaveCount(3);
    await page.getByLabel("Role", { exact: true }).selectOption({ label: "Lifetime" });
    await expect(rows).toHaveCount(2);
    await page.getByRole("searchbox").fill("%");
    await expect(page.getByText("Nobody matches")).toBeVisible();
    await page.getByRole("searchbox").fill(` ${ann.address.slice(-10).toUpperCase()} `);
    await expect(rows).toHaveCount(1);
  });

  await test.step("a removal is paid from earnings, or else from the holder's pocket", async () => {
    await manage.button("Open", manage.row("Members", ann)).click();
    await manage.button("Remove member").click();
    await expect(manage.dialog).toContainText(/From your earnings40 USDFrom your wallet0 USD/);
    await write(manage.button("Remove and refund"));
    expect([await creditOf(ann), await earned()]).toEqual([usd(40), usd(40)]);
    expect(await chain.balance(dollar, holder)).toBe(usd(100));

    await manage.button("All members").click();
    await page.getByLabel("Show", { exact: true }).selectOption({ label: "Closed" });
    await expect(rows).toHaveText([/The holder removed the member/]);

    await manage.withdraw("USD");
    expect(await chain.balance(dollar, holder)).toBe(usd(140));
    await manage.openMember(bob);
    await manage.button("Remove member").click();
    await expect(manage.dialog).toContainText(/From your earnings0 USDFrom your wallet40 USD/);
    await write(manage.button("Remove and refund"));
    expect([await creditOf(bob), await earned()]).toEqual([usd(40), 0n]);
    expect(await chain.balance(dollar, holder)).toBe(usd(100));
  });

  await test.step("lapsed connections are closed together", async () => {
    await manage.button("All members").click();
    await manage.button("Close lapsed").click();
    await write(manage.button("Close 21 connections"));
    expect((await getAccess(client, ref))!.connections).toBe(1);
  });
});

test("earnings tick, and are settled and withdrawn with or without the indexer", async ({
  page,
  chain,
  wallet,
}) => {
  const { client, contracts } = chain;
  const dollar = contracts.DemoDollar;
  const [holder, payee] = [await chain.newAccount(), await chain.newAccount({ eth: 0n })];
  const members = [];
  while (members.length < 4) members.push(await chain.newAccount({ dollars: usd(100) }));
  const [ann, bob, cy, di] = members;
  const stream = { model: "stream", period: DAY } as const;
  const ethRate = parseEther("0.001");
  const accessId = await mintWith(chain, holder, {
    name: "Harbour studio",
    roles: [
      {
        id: 1,
        name: "Desk",
        terms: { ...stream, currency: dollar, rate: usd(10), minimum: usd(100) },
      },
      { id: 2, name: "Commission", terms: stagesOf(dollar, usd(50)) },
      {
        id: 3,
        name: "Locker",
        terms: { ...stream, currency: ETH, rate: ethRate, minimum: 9n * ethRate },
      },
    ],
  });
  const ref = { contracts, accessId };
  const starts = [];
  for (const member of [ann, bob])
    starts.push(await chain.timeOf(await joinAs(chain, member, accessId)));
  const streamedBy = (time: bigint) =>
    starts.reduce((sum, start) => sum + (usd(10) * (time - start)) / DAY, 0n);
  for (const member of [cy, di]) await joinAs(chain, member, accessId, 2);
  const offer = await getOffer(client, { ...ref, role: 3 });
  const crowd = await chain.deploy("Crowd");
  for (let half = 0; half < 2; half++)
    await chain.send(holder, joinFromCrowd(crowd.address, { ...ref, offer }, 51)[0]);
  await moveAs(chain, holder, [accessId, cy], { move: "deliver" });
  await chain.skip(2n * DAY);
  const manage = new ManagePage(page);
  await wallet.use(holder);

  await test.step("one transaction settles two streams and a stage, and pays another address", async () => {
    await manage.open(accessId);
    const flowed = manage.earnings("USD").getByText(/^40\.\d{6} USD$/);
    await expect(manage.card("Activity")).toContainText("Stage delivered");
    await expect(manage.earnings("USD")).toContainText("20 USD a day");
    await expect(flowed).not.toHaveText((await flowed.textContent())!);

    await manage.withdraw("USD", { to: payee.address });
    expect(wallet.sent).toHaveLength(1);
    expect(await chain.balance(dollar, payee)).toBe(
      streamedBy(await timeOfLastWrite(chain)) + usd(50),
    );
    await expect(manage.earnings("USD").getByRole("figure")).toContainText(/90\.\d+ USD/);
    await snapshot(page, "manage-overview");
  });

  await test.step("of more streams than one transaction settles, the longest unsettled go first", async () => {
    const lockers = (await getRoster(client, ref)).filter(({ role }) => role === 3);
    const flowedBy = (time: bigint, some: typeof lockers) =>
      some.reduce((sum, { start }) => sum + (ethRate * (time - start)) / DAY, 0n);

    await manage.button("Withdraw", manage.earnings("ETH")).click();
    await expect(manage.dialog).toContainText(
      /Collect from 102 connections too.*several transactions/,
    );
    await manage.dialog.getByRole("radio", { name: "Collect from 100 of them" }).check();
    await manage.dialog.getByLabel("Send to").fill(payee.address);
    await snapshot(page, "manage-withdraw");
    await write(manage.button("Withdraw", manage.dialog));
    const paid = flowedBy(await timeOfLastWrite(chain), lockers.slice(0, 100));
    expect(await chain.balance(ETH, payee)).toBe(paid);

    // The two that were left out come first next time.
    const due = `/api/index/accesses/${accessId}/connections?filter=due&currency=${ETH}&pageSize=2`;
    await expect
      .poll(async () =>
        (await (await page.request.get(due)).json()).items.map((row) => row.account),
      )
      .toEqual(lockers.slice(100).map(({ account }) => account.toLowerCase()));
  });

  await test.step("with the indexer down, the chain's roster stands in", async () => {
    await moveAs(chain, holder, [accessId, di], { move: "deliver" });
    await chain.skip(2n * DAY);
    await blockIndexer(page);
    await page.reload();
    await expect(page.getByText("Charts and running streams are unavailable")).toBeVisible();
    await expect(manage.card("Activity")).toContainText("Lists are unavailable");
    await snapshot(page, "manage-no-indexer");

    const before = await chain.balance(dollar, payee);
    await manage.withdraw("USD");
    const { timestamp, transactions } = await client.getBlock();
    expect(before + (await chain.balance(dollar, holder))).toBe(streamedBy(timestamp) + usd(100));
    const { logs } = await client.getTransactionReceipt({ hash: transactions[0] });
    const { abi } = registryOf(contracts);
    expect(parseEventLogs({ abi, logs, eventName: "ConnectionUpdated" })).toHaveLength(3);

    await chain.skip(9n * DAY);
    await manage.withdraw("ETH", { to: payee.address });
    expect(wallet.sent).toHaveLength(5);
    expect(await chain.balance(ETH, payee)).toBe(102n * 9n * ethRate);

    for (const tab of ["requests", "invitations", "members"]) {
      await manage.open(accessId, tab);
      await expect(page.getByText("Lists are unavailable").first()).toBeVisible();
    }
    await manage.openMember(ann);
    await expect(manage.connection).toContainText("Its time ran out");
  });
});
