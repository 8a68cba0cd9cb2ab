import assert from "node:assert/strict";
import { it } from "node:test";

import { encodeFunctionData, erc20Abi, getAddress, parseEther } from "viem";

import { getMintedAccessId, getOffer, join, mintAccess } from "@/lib/access";
import { getPasskeyAccount } from "@/lib/safe/passkeyAccount";
import { executeInSafe, getSafeHash } from "@/lib/safe/safe";
import { planStandingOrder } from "@/lib/sales/orders";
import { send } from "@/lib/tx/send";
import { deploySafeContracts } from "@/scripts/deploy/safe";
import { openDatabase } from "@/server/db/open";
import { admit } from "@/server/relay/admit";

import { DAY, oneTime, percentFee } from "../access/setup";
import { PUBLIC, setUpWorld, usd } from "../journeys/setup";
import { tempFolder } from "../platform/folder";
import { newPasskey } from "../support/passkey";

async function setUpRelayer(t, evm) {
  const world = await setUpWorld(evm);
  const { db, close } = await openDatabase({ dataDir: tempFolder(t, {}) });
  t.after(() => Promise.all([world.stop(), close()]));
  const { client } = world;
  const { account } = await world.newPerson();
  const relayer = {
    db,
    client,
    account,
    deployment: evm,
    chainId: client.chain.id,
    dailyBudget: parseEther("100"),
  };
  const budgets = { account: account.address, visitor: "one", visitors: "all" };
  async function relay({ to, data }) {
    const visit = { to, data, budgets, request: data };
    const { hash } = await admit(relayer, visit, new AbortController().signal);
    return client.getTransactionReceipt({ hash });
  }
  return { ...world, relay };
}

it("pays under Amsterdam's rules for a passkey that subscribes, with renewal and three fees", async (t) => {
  const { client, contracts, currency, usdc, relay, ...world } = await setUpRelayer(t, "amsterdam");
  const [holder, taxman, broker] = [
    await world.newPerson(),
    await world.newPerson(),
    await world.newPerson(),
  ];
  const safeContracts = await deploySafeContracts(async (data) => {
    const hash = await holder.sendTransaction({ data });
    return getAddress((await client.getTransactionReceipt({ hash })).contractAddress);
  });
  const fees = [
    percentFee(taxman.address, 1_000n, "additive"),
    percentFee(broker.address, 500n, "deducted"),
    percentFee(holder.address, 100n, "deducted"),
  ];
  const terms = oneTime({ currency, price: usd(10), maxAdvance: 365n * DAY });
  const mint = mintAccess({
    ...{ contracts, uri: "", settings: PUBLIC, modules: [await world.newRates(holder, fees)] },
    roles: [{ id: 1, name: "Monthly", terms, options: { plan: true } }],
  });
  const ref = { contracts, accessId: getMintedAccessId(contracts, await send(holder, mint)) };
  const offer = await getOffer(client, { ...ref, role: 1 });

  const passkey = newPasskey();
  const {
    address: safe,
    signer,
    creation,
  } = await getPasskeyAccount(client, safeContracts, passkey.point);
  await relay(creation);
  await usdc.mint(safe, usd(50));
  const order = await planStandingOrder(client, {
    ...ref,
    account: safe,
    offer,
    amount: usd(10),
    periods: 12,
  });
  const approve = (spender) => ({
    to: currency,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [spender, usd(132)] }),
  });
  const calls = [
    approve(contracts.AccessRegistry),
    join({ ...ref, offer }),
    approve(order.allowance.spender),
    order,
  ];
  const batch = { safe, calls, multiSend: safeContracts.SafeMultiSend };
  const signature = passkey.sign(signer, await getSafeHash(client, batch));
  const call = executeInSafe(batch, signature);

  const needed = await client.estimateGas({
    account: holder.address,
    to: call.to,
    data: call.data,
  });
  assert.ok(needed > 2_000_000n, `it needs only ${needed}`);
  assert.equal((await relay(call)).status, "success");
  assert.equal(await world.balanceOf({ address: safe }), usd(39));
});

it("stops at 2 million gas under Osaka's rules", async (t) => {
  const { relay, newPerson } = await setUpRelayer(t, "osaka");
  const { address: to } = await newPerson();
  // Each byte of data costs 40 gas (EIP-7623), beside the transaction's 21,000.
  assert.equal((await relay({ to, data: `0x${"ff".repeat(49_000)}` })).status, "success");
  await assert.rejects(relay({ to, data: `0x${"ff".repeat(50_000)}` }), /more gas than this site/);
});
