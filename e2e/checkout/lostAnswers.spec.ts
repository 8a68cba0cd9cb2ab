// Promise 12 in a browser: the connection is cut where the outcome is then unknown, the page is
// reloaded, and the member tries again. `test/tx/cuts.test.ts` has the cuts at every other step.
import type { Page } from "@playwright/test";
import { erc20Abi, maxUint256, parseEther } from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { DAY, joinAs, mintWith, usd } from "@/e2e/access/setup";
import { atLocalhost, continueWithPasskey, openPhone } from "@/e2e/checkout/setup";
import { button } from "@/e2e/gate/setup";
import type { Chain } from "@/e2e/support/chain";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { expectReady } from "@/e2e/support/write";
import { describeCall } from "@/lib/chain/call";

const UNKNOWN = "we don't know yet whether it went through";

async function openStream(chain: Chain) {
  const currency = chain.contracts.DemoDollar;
  const terms = { model: "stream", currency, rate: usd(1), period: DAY, minimum: usd(30) };
  return mintWith(chain, await chain.newAccount(), { roles: [{ id: 1, name: "Regular", terms }] });
}

/** A member with 70 left, whose page is open. With `isApproved`, a top-up is one transaction. */
async function setUp({ page, chain, wallet }, { isApproved = false, eth = parseEther("1") } = {}) {
  const { DemoDollar, AccessRegistry } = chain.contracts;
  const [accessId, member] = [
    await openStream(chain),
    await chain.newAccount({ dollars: usd(100) }),
  ];
  await joinAs(chain, member, accessId, 1, usd(30));
  const approval = { address: DemoDollar, abi: erc20Abi, functionName: "approve" } as const;
  if (isApproved)
    await chain.send(member, describeCall({ ...approval, args: [AccessRegistry, maxUint256] }));
  await chain.node.setBalance({ address: member.address, value: eth });
  await wallet.use(member);
  await new AccessPage(page).open(accessId);
  return { member, left: () => chain.balance(DemoDollar, member) };
}

async function topUp(page: Page) {
  const view = new AccessPage(page);
  await view.begin("Top up", "7");
  // A button that is busy takes no click, but a person would try.
  await view.dialog.getByRole("button", { name: "Top up", exact: true }).click({ force: true });
  return view.dialog;
}

async function reload(page: Page) {
  await page.reload();
  await expectReady(page);
}

/** After a reload, the page says that it was paid, and the same top-up again sends nothing. */
async function expectPaidAlready(page: Page) {
  await reload(page);
  await expect(page.getByText("It went through, so there is no need to try again")).toBeVisible();
  const dialog = await topUp(page);
  await expect(dialog).toContainText("It went through the first time");
  return dialog;
}

async function startOver(page: Page) {
  await page.getByRole("button", { name: "Stop watching" }).click();
  await button(page, "Forget it and start over").click();
}

/** The site's answers to `path` are lost until this is undone. With `arrives`, it acts on the first. */
async function cutSite(page: Page, path: string, { arrives }: { arrives: boolean }) {
  let hasArrived = !arrives;
  await page.route(`**/api/${path}`, async (route) => {
    const isFirst = !hasArrived;
    hasArrived = true;
    if (isFirst) expect((await route.fetch()).status()).toBe(200);
    await route.abort();
  });
  return () => page.unroute(`**/api/${path}`);
}

/** Loses an answer of the site's after it has acted, and then a request before it arrives. */
async function cutTheRelayer(page: Page, chain: Chain, path: string, left: () => Promise<bigint>) {
  const before = await left();
  await chain.node.setAutomine(false);
  let mend = await cutSite(page, path, { arrives: true });
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await reload(page);
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await chain.node.setAutomine(true);
  await chain.node.mine({ blocks: 1 });
  await (await expectPaidAlready(page)).getByRole("button", { name: "Dismiss" }).click();
  expect(await left()).toBe(before - usd(7));

  await mend();
  mend = await cutSite(page, path, { arrives: false });
  await reload(page);
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await mend();
  await expectPaidAlready(page);
  expect(await left()).toBe(before - usd(14));
}

test("a wallet's top-up whose hash is lost is paid once, in either tab, and a second can follow", async ({
  page,
  context,
  chain,
  wallet,
}) => {
  const { left } = await setUp({ page, chain, wallet }, { isApproved: true });
  const other = await context.newPage();
  await other.goto(page.url());
  await expectReady(other);

  wallet.holdNext();
  wallet.losesNextAnswer = true;
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await snapshot(page, "write-unknown");
  await expect(await topUp(other)).toContainText(UNKNOWN);
  await other.close();
  await reload(page);
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await wallet.release();

  const dialog = await expectPaidAlready(page);
  await snapshot(page, "write-went-through");
  expect([await left(), wallet.sent.length]).toEqual([usd(63), 1]);
  await write(dialog.getByRole("button", { name: "Do it a second time" }));
  expect(await left()).toBe(usd(56));
});

test("a top-up that never left the wallet is waited for, and then sent again", async ({
  page,
  chain,
  wallet,
}) => {
  const { left } = await setUp({ page, chain, wallet }, { isApproved: true });
  wallet.onNextPrompt(() => Promise.reject(new Error("Failed to fetch")));
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await reload(page);
  await expect(page.getByText(UNKNOWN)).toBeVisible();
  await expect(async () => {
    await chain.skip(60n);
    await expect(button(page, "Send again")).toBeVisible({ timeout: 1_000 });
  }).toPass();
  await page.getByRole("button", { name: "Stop watching" }).click();
  await snapshot(page, "write-no-sign");
  await button(page, "Send again").click();
  await expect(page.getByText("The balance is topped up")).toBeVisible();
  expect(await left()).toBe(usd(63));
});

test("a batch is paid once if its id is lost, if it is sped up, and if it never left", async ({
  page,
  chain,
  wallet,
}) => {
  const { left } = await setUp({ page, chain, wallet });
  wallet.canBatch = true;
  for (const [count, finish] of [
    [1, () => wallet.release()],
    [2, () => wallet.speedUp()],
  ] as const) {
    wallet.holdNext();
    wallet.losesNextAnswer = count === 1;
    await expect(await topUp(page)).toContainText(
      count === 1 ? UNKNOWN : "Waiting for the network",
    );
    await reload(page);
    await topUp(page);
    await finish();
    await (await expectPaidAlready(page)).getByRole("button", { name: "Dismiss" }).click();
    expect([await left(), wallet.batches.length]).toEqual([usd(70 - 7 * count), count]);
    await reload(page);
  }

  wallet.onNextPrompt(() => Promise.reject(new Error("Failed to fetch")));
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await reload(page);
  await startOver(page);
  await new AccessPage(page).topUp("7");
  expect(await left()).toBe(usd(49));
});

test("a relayed top-up is paid once, whether the request or its answer is lost", async ({
  page,
  chain,
  wallet,
  relayer,
}) => {
  const { left } = await setUp({ page, chain, wallet }, { eth: 0n });
  const before = await chain.client.getTransactionCount({ address: relayer });
  await cutTheRelayer(page, chain, "relay", left);
  expect(await chain.client.getTransactionCount({ address: relayer })).toBe(before + 2);
});

test("a passkey's top-up is paid once, whether the request or its answer is lost", async ({
  browser,
  chain,
  baseURL,
  relayer,
  wallet,
}) => {
  const { DemoDollar } = chain.contracts;
  const phone = await openPhone(browser);
  await phone.page.goto(`${atLocalhost(baseURL)}/access/${await openStream(chain)}`);
  const safe = await continueWithPasskey(phone.page);
  await chain.mint(DemoDollar, safe, usd(100));
  await reload(phone.page);
  await new AccessPage(phone.page).join();

  const before = await chain.client.getTransactionCount({ address: relayer });
  await cutTheRelayer(phone.page, chain, "passkeys/calls", () => chain.balance(DemoDollar, safe));
  expect([await chain.client.getTransactionCount({ address: relayer }), wallet.sent]).toEqual([
    before + 2,
    [],
  ]);
  await phone.close();
});

test("a Safe's proposal whose hash is lost is made once, and found when its signers act", async ({
  page,
  chain,
  wallet,
}) => {
  const { DemoDollar } = chain.contracts;
  const view = new AccessPage(page);
  const safe = await wallet.useSafe(await chain.newAccount());
  await chain.mint(DemoDollar, safe.address, usd(100));
  await view.open(await openStream(chain));
  async function sign(proposals: number) {
    await expect.poll(() => wallet.sent.length).toBe(proposals);
    await safe.execute();
  }
  await write(view.payButton, () => sign(1).then(() => sign(2)));

  const dialog = await topUp(page);
  await expect(dialog).toContainText("Waiting for signers");
  wallet.losesNextAnswer = true;
  await sign(3);
  await expect(dialog).toContainText(UNKNOWN);
  await reload(page);
  await expect(await topUp(page)).toContainText(UNKNOWN);
  await sign(4);
  await expectPaidAlready(page);
  expect([await chain.balance(DemoDollar, safe.address), wallet.sent.length]).toEqual([usd(63), 4]);
});

test("a smart wallet that is not deployed yet is offered its own way of sending", async ({
  page,
  chain,
  wallet,
  relayer,
}) => {
  const { member, left } = await setUp({ page, chain, wallet }, { eth: 0n });
  Object.assign(wallet, { canBatch: true, isUndeployed: true });
  const view = new AccessPage(page);
  await view.begin("Top up", "7");
  const before = await chain.client.getTransactionCount({ address: relayer });
  expect(
    await failedWrite(view.dialog.getByRole("button", { name: "Top up", exact: true })),
  ).toContain("smart wallet");
  await snapshot(page, "write-smart-wallet");

  // Its maker pays the fee.
  wallet.onNextPrompt(() =>
    chain.node.setBalance({ address: member.address, value: parseEther("1") }),
  );
  await write(button(page, "Send from my wallet"));
  expect([await left(), await chain.client.getTransactionCount({ address: relayer })]).toEqual([
    usd(63),
    before,
  ]);
});
