import { blockIndexer, expect, test, write } from "@/e2e/support/fixtures";
import { stakeNfts } from "@/lib/staking";

import { countOwned, locate, openPool } from "./setup";

test("NFTs older than the pool are found, and come back with the indexer down", async ({
  page,
  chain,
  wallet,
}) => {
  const [owner, staker] = [await chain.newAccount(), await chain.newAccount()];
  const { button, field, card } = locate(page);
  // It is not enumerable, and two of these ids are beyond any search from 0.
  const { address: collection } = await chain.deploy("OddNft");
  const [low, high, higher] = [2n, 555_000_111n, 777_000_999n];
  for (const id of [low, high, higher]) await chain.mint(collection, staker, id);
  await chain.mint(collection, owner, 1n);
  const name = `Old keys ${collection.slice(2, 8)}`;
  const terms = { name, collections: [collection], rewardPerSecond: 1n, minStakingTime: 0n };
  const address = await openPool(chain, owner, { ...terms, funds: 10n ** 12n });
  const inWallet = page.getByRole("list", { name: "NFTs in your wallet" }).getByRole("listitem");

  await wallet.use(staker);
  await page.goto("/pools");
  await field("Search pools").fill(collection);
  await expect(page.getByRole("list", { name: "Pools" }).getByRole("link")).toHaveText([name]);
  await page.getByRole("link", { name }).click();
  await expect(inWallet).toHaveText([`#${low}`, `#${high}`, `#${higher}`]);

  // Staked from somewhere else, so this browser has no note of them.
  await blockIndexer(page);
  const limits = { maxHold: 0n, maxUnbonding: 0n };
  await chain.send(staker, stakeNfts({ address, collection, ids: [low, high], ...limits }));
  await page.goto("/pools");
  await expect(page.getByText("Search is unavailable")).toBeVisible();
  await page.getByRole("link", { name }).click();

  const mine = card("Your NFTs in this pool");
  await expect(mine).toContainText("We couldn't list 1 NFT of yours");
  await expect(button("Unstake 1 NFT")).toBeEnabled();
  await mine.getByText("Find a staked NFT by its number").click();
  await mine.getByLabel("NFT number").fill(String(high));
  await button("Find").click();
  await field(`NFT #${low}`).uncheck();
  await write(button("Unstake 1 NFT"));
  await expect(mine.getByRole("list", { name: "Unlocked NFTs" })).toHaveText(`#${low}`);

  const picker = card("Stake from your wallet");
  await picker.getByText("Add an NFT by its number").click();
  for (const [id, answer] of [
    ["1", "not to this account"],
    ["9", "has no #9"],
    [`#${higher}`, "Stake 1 NFT"],
  ]) {
    await picker.getByLabel("NFT number").fill(id);
    await button("Add").click();
    await expect(picker).toContainText(answer);
  }
  await write(button("Stake 1 NFT"));
  await expect(mine).toContainText(`#${higher}`);
  expect(await countOwned(chain, collection, staker)).toBe(1n);

  await page.goto(`/pools/${collection}`);
  await expect(page.getByRole("heading", { name: "This is not a Latchkey pool" })).toBeVisible();
});
