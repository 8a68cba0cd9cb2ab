import { erc721Abi } from "viem";

import { expect, failedWrite, snapshot, test, write } from "@/e2e/support/fixtures";
import { describeCall, ETH } from "@/lib/chain/call";
import { createAddressList, getCreatedModuleAddress } from "@/lib/modules";
import { getPool, setPoolLockPeriod, setPoolUnbondingPeriod, stakeNfts } from "@/lib/staking";

import { countOwned, DAY, lastWriteTime, locate, openPool } from "./setup";

const RATE = 10n ** 9n;
const FUNDS = 10n ** 18n;

test("an owner and a manager run a pool, and a staker keeps what they were shown", async ({
  page,
  chain,
  wallet,
}) => {
  const [owner, manager, staker] = [
    await chain.newAccount(),
    await chain.newAccount(),
    await chain.newAccount(),
  ];
  const { button, field, card, tab } = locate(page);
  const { address: collection } = await chain.deploy("PlainNft");
  await chain.mint(collection, staker, 3n);
  const address = await openPool(chain, owner, {
    name: "Guild hall",
    collections: [collection],
    rewardPerSecond: RATE,
    funds: FUNDS,
  });
  const limits = { maxHold: DAY, maxUnbonding: 0n };
  const stakedAt = await chain.timeOf(
    await chain.send(staker, stakeNfts({ address, collection, ids: [1n], ...limits })),
  );
  const args = [staker.address, address, 3n] as const;
  await chain.send(
    staker,
    describeCall({ address: collection, abi: erc721Abi, functionName: "transferFrom", args }),
  );
  const factory = chain.contracts.ModuleFactory;
  const banned = {
    address: factory,
    name: "Barred stakers",
    isInclusive: false,
    accounts: [staker.address],
  };
  const { logs } = await chain.send(owner, createAddressList(banned));

  await test.step("a lock that grows while the wallet is open stops the stake", async () => {
    await wallet.use(staker);
    await page.goto(`/pools/${address}`);
    await field("NFT #2").check();
    wallet.onNextPrompt(async () => {
      await chain.send(owner, setPoolLockPeriod({ address, epochs: 30n }));
    });
    expect(await failedWrite(button("Stake 1 NFT"))).toContain(
      "30 days, not the 1 day you were shown",
    );
  });

  await test.step("a wait that grows on screen must be accepted", async () => {
    const stake = button("Stake 1 NFT");
    await button("I have read them").click();
    await expect(stake).toBeEnabled();
    await chain.send(owner, setPoolUnbondingPeriod({ address, period: 90n * DAY }));
    await expect(card("Stake from your wallet")).toContainText("90 days after unstaking");
    await expect(stake).toHaveAccessibleDescription("Read the new terms first.");
    await expect(stake).toBeDisabled();
    await snapshot(page, "pool-terms-changed");
    await chain.send(owner, setPoolUnbondingPeriod({ address, period: 0n }));
  });

  await test.step("the owner names a manager, attaches a list and returns a stray", async () => {
    await wallet.use(owner);
    await tab("Manage").click();
    await field("New manager").fill(manager.address);
    await write(button("Add manager"));
    await button("Attach a module").click();
    await page
      .getByRole("dialog")
      .getByLabel("Module", { exact: true })
      .fill(getCreatedModuleAddress(factory, { logs }));
    await page
      .getByRole("button", { name: /Barred stakers/ })
      .first()
      .click();
    await write(button("Attach"));
    await page.getByText("Return a stray NFT").click();
    await field("NFT number").fill("1");
    await field("Send it to").fill(staker.address);
    expect(await failedWrite(button("Send it back"))).toContain("only its staker can move it");
    await field("NFT number").fill("3");
    await write(button("Send it back"));
    await snapshot(page, "pool-manage");
    await field("New owner").fill(manager.address);
    await write(button("Offer the pool"));
  });

  await wallet.use(staker);
  await expect(card("Modules")).toContainText("Barred stakers");
  await field("NFT #3").check();
  expect(await failedWrite(button("Stake 1 NFT"))).toContain("is not let in by the list");

  await test.step("the manager sets the waits and the collections", async () => {
    await wallet.use(manager);
    await tab("Manage").click();
    await expect(card("Close the pool")).toHaveCount(0);
    await field("Unbonding period").fill("2");
    await write(button("Save unbonding"));
    await field("Lock").fill("5");
    await write(button("Save lock"));
    await field("Epoch length").fill("7");
    await write(button("Save epoch length"));
    await page.getByText("Replace the whole list").click();
    await field("Collection").fill(chain.contracts.BackedNFT);
    await button("Add another collection").click();
    await field("Collection 2").fill(chain.contracts.HexTransferable);
    await snapshot(page, "pool-collections");
    await write(button("Allow only these"));
    expect((await getPool(chain.client, { address })).collections).toEqual([
      chain.contracts.BackedNFT,
      chain.contracts.HexTransferable,
    ]);
    await expect(button("Remove")).toHaveCount(2);
    await write(button("Remove").last());
    await button("Replace").click();
    await page.getByLabel(/Replacement for/).fill(chain.contracts.DemoNFT);
    await write(button("Replace collection"));
    expect(await getPool(chain.client, { address })).toMatchObject({
      unbondingPeriod: 2n * DAY,
      lockPeriod: 5n,
      epoch: { length: DAY, nextLength: 7n * DAY },
      collections: [chain.contracts.DemoNFT],
    });
  });

  await test.step("as the new owner, they close it and take only what is unearned", async () => {
    await write(button("Become its owner"));
    await write(card("Managers").getByRole("button", { name: "Dismiss" }));
    await expect(page.getByRole("list", { name: "Managers" })).toHaveCount(0);
    await field("I understand that it can't be reopened").check();
    await write(button("Close for good"));
    const owed = RATE * ((await lastWriteTime(chain)) - stakedAt);
    await write(button("Withdraw"));
    expect(await chain.balance(ETH, address)).toBe(owed);
  });

  await wallet.use(staker);
  await write(button("Unstake 1 NFT"));
  await page.getByText("Claim to another address").click();
  const friend = await chain.newAccount({ eth: 0n });
  const owed = await chain.balance(ETH, address);
  await field("Recipient").fill(collection);
  await expect(field("Recipient")).toHaveAccessibleDescription(/a token's own address/);
  await expect(button("Send my rewards there")).toBeDisabled();
  await snapshot(page, "pool-unfit-recipient");
  await field("Recipient").fill(friend.address);
  await write(button("Send my rewards there"));
  expect(await chain.balance(ETH, friend)).toBe(owed);
  expect(await countOwned(chain, collection, staker)).toBe(3n);
});
