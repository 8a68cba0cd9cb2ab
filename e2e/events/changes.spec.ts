import { parseEther, zeroAddress, type Address } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, DAY, joinAs } from "@/e2e/access/setup";
import { makeLink, mintEvent, PRICE } from "@/e2e/events/setup";
import { button } from "@/e2e/gate/setup";
import { iso } from "@/e2e/stays/setup";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectJobWords } from "@/e2e/support/jobWords";
import { getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { leave } from "@/lib/access/moves";
import type { Call } from "@/lib/chain/call";
import { inBatches } from "@/lib/tx/batches";

const gasOf = (receipts) =>
  receipts.reduce((sum, one) => sum + one.gasUsed * one.effectiveGasPrice, 0n);

test("an event with 300 buyers is cancelled in one transaction, and each takes all back", async ({
  page,
  chain,
  wallet,
}) => {
  test.slow();
  const { client, contracts, node } = chain;
  const [organiser, buyer] = [await chain.newAccount(), await chain.newAccount()];
  const { accessId } = await mintEvent(chain, organiser, 300);
  const ref = { contracts, accessId };
  const buying = join({ ...ref, offer: await getOffer(client, { ...ref, role: 1 }) });
  const crowd = Array.from({ length: 299 }, () => privateKeyToAddress(generatePrivateKey()));

  /**
   * Sends a call from each of the crowd, and returns their gains before gas. They share a few
   * blocks, since hundreds would leave the indexer behind for the next test.
   */
  async function gainsOf(callOf: (account: Address) => Call, value = 0n) {
    const balances = () => Promise.all(crowd.map((account) => chain.balance(zeroAddress, account)));
    const before = await balances();
    const hashes = [];
    await node.setAutomine(false);
    for (const batch of inBatches(crowd, 30)) {
      for (const account of batch) {
        const { to, data } = callOf(account);
        hashes.push(
          await chain.walletOf(account).sendTransaction({ to, data, value, gas: 400_000n }),
        );
      }
      await node.mine({ blocks: 1 });
    }
    await node.setAutomine(true);
    const receipts = await Promise.all(
      hashes.map((hash) => client.getTransactionReceipt({ hash })),
    );
    return (await balances()).map((now, index) => now - before[index] + gasOf([receipts[index]]));
  }

  for (const address of crowd) {
    await node.impersonateAccount({ address });
    await node.setBalance({ address, value: parseEther("1") });
  }
  expect(await gainsOf(() => buying, PRICE)).toEqual(Array(299).fill(-PRICE));
  await chain.send(buyer, buying);
  const view = new AccessPage(page);
  await view.open(accessId);
  await expect(view.checkout).toContainText("Sold out.");
  // Past the last day for refunds.
  await chain.skip(25n * DAY);

  await wallet.use(organiser);
  await new ManagePage(page).open(accessId);
  await expect(page.getByText("300 of 300 sold")).toBeVisible();
  await button(page, "Cancel the event").click();
  await write(button(page, "Cancel and refund everyone"));
  expect(wallet.sent).toHaveLength(1);

  await wallet.use(buyer);
  await view.open(accessId);
  await expect(view.connection).toContainText(/A refund is due.*The event is cancelled/);
  await snapshot(page, "event-cancelled");
  await expectJobWords(page);
  const before = await chain.balance(zeroAddress, buyer);
  await write(button(page, "Take my refund"));
  const receipts = await Promise.all(
    wallet.sent.slice(1).map(({ hash }) => client.getTransactionReceipt({ hash })),
  );
  expect((await chain.balance(zeroAddress, buyer)) - before + gasOf(receipts)).toBe(PRICE);
  expect(await gainsOf((account) => leave({ ...ref, account }))).toEqual(Array(299).fill(PRICE));
});

test("the last ticket goes to one of two, a link is taken back, and a move offers a refund", async ({
  page,
  chain,
  wallet,
  visit,
}) => {
  const [organiser, buyer, rival] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const { accessId, date } = await mintEvent(chain, organiser, 2);
  const view = new AccessPage(page);
  const office = await visit(organiser);

  await test.step("the loser keeps the form, and takes the one that is left", async () => {
    await wallet.use(buyer);
    await view.open(accessId);
    await view.checkout.getByLabel("Tickets").selectOption("2");
    wallet.onNextPrompt(async () => void (await joinAs(chain, rival, accessId)));
    await failedWrite(view.payButton);
    await expect(view.checkout).toContainText("There is only 1 left.");
    await expect(view.checkout.getByLabel("Tickets")).toHaveValue("2");
    expect(await chain.balance(zeroAddress, buyer)).toBeGreaterThan(parseEther("99.99"));
    await view.checkout.getByLabel("Tickets").selectOption("1");
    await view.join();
  });

  await test.step("a link that is taken back, or cut short, says so", async () => {
    await button(page, "Send to a friend").click();
    const link = await makeLink(page, 1);
    await expect(view.dialog).toContainText("Each of your tickets has a link.");
    await write(button(page, "Take back"));
    await office.goto(link);
    await expect(office.getByText("The sender took this ticket back")).toBeVisible();
    // The shorter cut takes only a part of the signature.
    for (const lost of [120, 8]) {
      await office.goto(link.slice(0, -lost));
      await office.reload();
      await expect(office.getByText("This link is not whole")).toBeVisible();
    }
  });

  await test.step("past the policy's last day, a move puts a full refund on offer", async () => {
    await chain.skip(25n * DAY);
    await view.open(accessId);
    await expect(view.connection).toContainText("nothing of the price comes back");
    await new ManagePage(office).open(accessId);
    await button(office, "Move the event").click();
    const next = iso(new Date((date.startsAt + 86_400) * 1_000));
    await new CreatePage(office).fill({ Starts: `${next}T19:00`, Ends: `${next}T23:30` });
    await snapshot(office, "event-move");
    await write(button(office, "Move to this date"));

    await expect(view.connection).toContainText("The date has moved");
    await page.goto("/me");
    const needs = page.getByRole("region", { name: "Needs you" });
    await expect(needs).toContainText(
      /has a new date.*Until it starts, on .*all of the price back/,
    );
    await snapshot(page, "event-moved-me");
    await expectJobWords(page);
    await needs.getByRole("link").click();
    await view.begin("Cancel ticket");
    await expect(view.dialog).toContainText("Back to you now0.02 ETH");
    await view.confirm("Cancel ticket");
  });

  await test.step("sales close at the new start", async () => {
    await chain.at(BigInt(date.startsAt) + DAY);
    await chain.node.mine({ blocks: 1 });
    await view.open(accessId);
    await expect(view.checkout).toContainText("Sales have closed.");
    await expect(view.checkout.getByLabel("Your name")).toBeHidden();

    const ended = page.getByRole("main").getByText("Ended", { exact: true });
    await expect(ended).toBeHidden();
    await chain.skip(DAY);
    await expect(ended).toBeVisible();
    await snapshot(page, "event-ended");
  });
});

test("a buyer who misses the last moment for a refund is told the sum in its currency, and keeps the ticket", async ({
  page,
  chain,
  wallet,
}) => {
  const [organiser, buyer] = [await chain.newAccount(), await chain.newAccount()];
  const { accessId } = await mintEvent(chain, organiser, 2);
  await joinAs(chain, buyer, accessId);
  const view = new AccessPage(page);

  await wallet.use(buyer);
  await view.open(accessId);
  await view.begin("Cancel ticket");
  await expect(view.dialog).toContainText("Back to you now0.02 ETH");
  wallet.onNextPrompt(async () => {
    await chain.skip(25n * DAY);
    await chain.node.setAutomine(false);
  });
  const told = await failedWrite(button(view.dialog, "Cancel ticket"), async () => {
    await expect(view.dialog).toContainText("Waiting for the network");
    await wallet.release();
  });
  expect(told).toContain("0 ETH would come back, less than the 0.02 ETH that you agreed to");
  expect((await connectionOf(chain, accessId, buyer)).status).toBe("open");
});
