// What wallets and networks do to a checkout, with an injected EIP-6963 wallet.
import type { Page } from "@playwright/test";
import {
  decodeFunctionData,
  erc20Abi,
  parseEther,
  parseSignature,
  toFunctionSelector,
  type Address,
} from "viem";

import { AccessPage } from "@/e2e/access/accessPage";
import { connectionOf, DAY, mintWith, usd } from "@/e2e/access/setup";
import type { Chain } from "@/e2e/support/chain";
import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { setRole } from "@/lib/access";
import { describeCall, ETH } from "@/lib/chain/call";
import { demoDollarAbi } from "@/lib/generated/demoDollar";

const stream = (currency: Address, minimum: bigint) => ({
  id: 1,
  name: "Desk",
  terms: { model: "stream", currency, rate: minimum / 100n, period: DAY, minimum } as const,
});

async function setUp(page: Page, chain: Chain, currency: Address, minimum = usd(200)) {
  const [holder, member] = [await chain.newAccount(), await chain.newAccount()];
  if (currency !== ETH) await chain.mint(currency, member, usd(1_000));
  const accessId = await mintWith(chain, holder, { roles: [stream(currency, minimum)] });
  return { holder, member, accessId, view: new AccessPage(page) };
}

/** Answers the page's JSON-RPC requests in the node's place, where `answer` gives something. */
async function interceptRpc(page: Page, chain: Chain, answer: (request) => object | undefined) {
  await page.route(
    (url) => url.origin === new URL(chain.stack.rpcUrl).origin,
    async (route) => {
      const body = route.request().postDataJSON();
      const overrides = new Map([body].flat().map((request) => [request.id, answer(request)]));
      if (![...overrides.values()].some(Boolean)) return route.continue();
      const response = await route.fetch();
      const real = [await response.json()].flat();
      const merged = real.map((one) =>
        overrides.get(one.id) ? { jsonrpc: "2.0", id: one.id, ...overrides.get(one.id) } : one,
      );
      return route.fulfill({ response, json: Array.isArray(body) ? merged : merged[0] });
    },
  );
}

test("a USDT-like allowance is reset, a lowered one is asked for again, and a late one is waited for", async ({
  page,
  chain,
  wallet,
}) => {
  const { address: token } = await chain.deploy("TetherLikeToken");
  const { member, accessId, view } = await setUp(page, chain, token);
  const registry = chain.contracts.AccessRegistry;
  await chain.send(
    member,
    describeCall({
      address: token,
      abi: erc20Abi,
      functionName: "approve",
      args: [registry, usd(50)],
    }),
  );

  // Once the third approval is mined, the node shows the old allowance a few more times.
  let staleAnswers = 0;
  await interceptRpc(page, chain, ({ method, params }) => {
    const asksAllowance =
      method === "eth_call" &&
      params[0].data.startsWith(toFunctionSelector("allowance(address,address)"));
    if (!asksAllowance || wallet.sent.length !== 4 || staleAnswers === 3) return undefined;
    staleAnswers++;
    return { result: `0x${"0".repeat(64)}` };
  });
  await wallet.use(member);
  await view.open(accessId);
  await expect(view.checkout).toContainText(`Unknown token`);
  await expect(view.checkout).toContainText(token);

  wallet.onNextPrompt(() => undefined);
  wallet.lowerNextAllowance(usd(120));
  expect(await failedWrite(view.payButton)).toMatch(
    /You approved 120 TETH.* but this takes 200 TETH/,
  );
  expect(await chain.balance(token, member)).toBe(usd(1_000));

  await write(view.checkout.getByRole("button", { name: "Approve again" }));
  const approvals = wallet.sent.filter(({ to }) => to.toLowerCase() === token.toLowerCase());
  expect(approvals.map(({ data }) => decodeFunctionData({ abi: erc20Abi, data }).args[1])).toEqual([
    0n,
    usd(120),
    0n,
    usd(200),
  ]);
  expect(staleAnswers).toBe(3);
  expect(await chain.balance(token, member)).toBe(usd(800));
  await expect(view.connection).toContainText("Active");
});

test("a rejection keeps the form, a cancel is no success, and a speed-up is followed across a reload", async ({
  page,
  chain,
  wallet,
}) => {
  const { member, accessId, view } = await setUp(page, chain, ETH, parseEther("1"));
  await wallet.use(member);
  await view.open(accessId);
  const prepay = view.checkout.getByLabel("Prepay", { exact: true });
  const isMining = () => expect(page.getByText("Waiting for the network")).toBeVisible();
  await prepay.fill("2,5");

  wallet.rejectNext();
  expect(await failedWrite(view.payButton)).toMatch(/rejected|declined/i);
  await expect(prepay).toHaveValue("2,5");
  expect(wallet.sent).toEqual([]);

  wallet.holdNext();
  const told = await failedWrite(view.payButton, () => isMining().then(() => wallet.cancel()));
  expect(told).toContain("You cancelled the transaction");
  expect(await connectionOf(chain, accessId, member)).toBeUndefined();
  await expect(prepay).toHaveValue("2,5");

  const before = await chain.balance(ETH, chain.contracts.AccessRegistry);
  wallet.holdNext();
  await write(view.payButton, async () => {
    await isMining();
    await page.reload();
    await isMining();
    await wallet.speedUp();
  });
  await expect(view.connection).toContainText("Active");
  expect((await chain.balance(ETH, chain.contracts.AccessRegistry)) - before).toBe(
    parseEther("2.5"),
  );
});

test("a Safe waits for its signers, and completes when they have acted", async ({
  page,
  chain,
  wallet,
}) => {
  const { member, accessId, view } = await setUp(page, chain, ETH, parseEther("1"));
  const safe = await wallet.useSafe(member);
  await view.open(accessId);

  await write(view.payButton, async () => {
    await expect(view.checkout).toContainText("Waiting for signers");
    expect(await connectionOf(chain, accessId, safe.address)).toBeUndefined();
    await safe.execute();
  });
  await expect(view.connection).toContainText("Active");
  expect(await chain.balance(ETH, safe.address)).toBe(parseEther("99"));
});

test("a change of network, account or terms stops the checkout, and a stolen permit does not", async ({
  page,
  chain,
  wallet,
}) => {
  const { contracts } = chain;
  const { holder, member, accessId, view } = await setUp(page, chain, contracts.DemoDollar);
  await wallet.use(member);
  await view.open(accessId);

  wallet.onNextPrompt(() => wallet.switchNetwork(1));
  expect(await failedWrite(view.payButton)).toContain(
    "Your wallet is on another network, so we stopped",
  );
  await view.checkout.getByRole("button", { name: /^Switch/ }).click();
  await expect(page.getByRole("complementary", { name: "Network" })).toBeHidden();

  wallet.onNextPrompt(() => wallet.use(holder));
  expect(await failedWrite(view.payButton)).toContain(
    "Your wallet changed account, so we stopped. Switch back to",
  );
  await wallet.use(member);

  // The holder doubles the rate while the member's wallet is open.
  const dearer = stream(contracts.DemoDollar, usd(200));
  const role = { ...dearer, terms: { ...dearer.terms, rate: usd(4) } };
  wallet.onNextPrompt(
    async () => void (await chain.send(holder, setRole({ contracts, accessId, role }))),
  );
  expect(await failedWrite(view.payButton)).toContain("The terms or fees have changed");
  expect(wallet.sent).toEqual([]);
  await expect(view.payButton).toBeDisabled();
  await expect(page.getByText("Pay 4 USD a day, by the second")).toBeVisible();
  await view.checkout.getByRole("button", { name: "I have read them" }).click();

  // Someone submits the permit between its signing and the join.
  wallet.onNextPrompt(() => undefined);
  wallet.onNextPrompt(async () => {
    const { message, signature } = wallet.permits.at(-1)!;
    const { v, r, s } = parseSignature(signature);
    const args = [
      member.address,
      contracts.AccessRegistry,
      BigInt(message.value!),
      BigInt(message.deadline!),
      Number(v),
      r,
      s,
    ] as const;
    await chain.send(
      holder,
      describeCall({
        address: contracts.DemoDollar,
        abi: demoDollarAbi,
        functionName: "permit",
        args,
      }),
    );
  });
  await view.join();
  expect(wallet.sent.map(({ to, chainId }) => [to.toLowerCase(), chainId])).toEqual([
    [contracts.AccessRegistry.toLowerCase(), 31_337],
  ]);
  expect(await chain.balance(contracts.DemoDollar, member)).toBe(usd(800));
});

test("a dropped payment says so after a reload too, and is sent again", async ({
  page,
  chain,
  wallet,
}) => {
  const { member, accessId, view } = await setUp(page, chain, ETH, parseEther("1"));
  const before = await chain.balance(ETH, chain.contracts.AccessRegistry);
  await wallet.use(member);
  await view.open(accessId);
  wallet.holdNext();
  await view.payButton.click();
  await expect(view.checkout).toContainText("Waiting for the network");
  await chain.node.dropTransaction({ hash: wallet.sent[0]!.hash });
  await wallet.release();

  const sendAgain = page.getByRole("button", { name: "Send again" });
  await expect(async () => {
    await chain.skip(60n);
    await expect(sendAgain).toBeVisible({ timeout: 2_000 });
  }).toPass();
  await page.reload();
  await expect(view.checkout).toContainText("The network has dropped this transaction");
  await snapshot(page, "checkout-dropped");

  wallet.rejectNext();
  await sendAgain.click();
  await expect(view.checkout).toContainText("You declined");
  await sendAgain.click();
  await expect(view.connection).toBeVisible();
  expect(await chain.balance(ETH, chain.contracts.AccessRegistry)).toBe(before + parseEther("1"));
});

test("no page scans logs, and an outage shows as one", async ({ page, chain, wallet }) => {
  const { member, accessId, view } = await setUp(page, chain, ETH, parseEther("1"));
  const isRpc = (url: URL) => url.origin === new URL(chain.stack.rpcUrl).origin;
  const methods = new Set<string>();
  page.on("request", (request) => {
    if (isRpc(new URL(request.url())))
      [request.postDataJSON()].flat().forEach((one) => methods.add(one?.method));
  });
  await wallet.use(member);

  await page.route(isRpc, (route) => route.abort());
  await view.open(accessId);
  await expect(page.getByText("We can't reach the network")).toBeVisible();
  await expect(page.getByText("There is no such access")).toBeHidden();
  await page.unroute(isRpc);

  // It comes back by itself, and then fails again while the payment is on its way.
  wallet.onNextPrompt(async () => void (await page.route(isRpc, (route) => route.abort())));
  await write(view.payButton, async () => {
    await expect(page.getByRole("complementary", { name: "Network" })).toContainText(
      "We can't reach",
    );
    await page.unroute(isRpc);
  });
  await expect(view.connection.getByRole("list", { name: "History" })).toContainText("Joined");
  await page
    .getByRole("navigation", { name: "Main" })
    .getByRole("link", { name: "Me", exact: true })
    .click();
  await expect(page.getByRole("region", { name: "What you have joined" })).toContainText(
    "Test access",
  );

  expect(methods).toContain("eth_call");
  expect([...methods].filter((method) => /Logs|Filter/.test(method))).toEqual([]);
});
