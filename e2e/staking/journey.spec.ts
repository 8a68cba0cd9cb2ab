import { parseEther } from "viem";

import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { explainError } from "@/lib/errors/explainError";
import { unstakeNfts } from "@/lib/staking";

import { countOwned, DAY, HOUR, lastWriteTime, locate, shownTime } from "./setup";

/** 86.4 a day. */
const RATE = parseEther("0.001");

test("a pool is created and funded, and pays exactly rate × seconds", async ({
  page,
  chain,
  wallet,
}) => {
  const { DemoNFT: collection, RewardsToken: token } = chain.contracts;
  const [owner, staker] = [await chain.newAccount(), await chain.newAccount()];
  const { button, field, card, tab } = locate(page);
  const rewards = () => chain.balance(token, staker);

  await wallet.use(owner);
  await page.goto("/pools");
  await expect(page.getByRole("link", { name: "Demo pool" })).toBeVisible();
  await snapshot(page, "pools");

  await test.step("the owner creates and funds it", async () => {
    await button("New pool").click();
    await field("Name").fill("<b>Key</b> club");
    await field("Collection").fill(token);
    await expect(page.getByText("There is no ERC-721 collection at this address")).toBeVisible();
    await field("Collection").fill(collection);
    await field("Reward currency").selectOption(token);
    await field("Reward for each NFT").fill("86.4");
    await field("Unbonding period").fill("1");
    await field("Unbonding period: unit").selectOption("hours");
    await expect(page.getByText("That is 0.001 RWD a second.")).toBeVisible();
    await snapshot(page, "pool-new");
    await write(button("Create pool"));

    await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Key</b> club");
    await expect(page.getByText("Rewards are paused until the pool is funded")).toBeVisible();
    await button("Fund this pool").click();
    await write(button("Get 10,000 test tokens"));
    await field("Amount").fill("2000");
    await expect(page.getByText("can then pay 1 NFT for 23 days 3 hours")).toBeVisible();
    await write(button("Add funds"));
    await expect(page.getByText("Paying", { exact: true })).toBeVisible();
  });
  const address = page.url().split("/").at(-1);
  await chain.mint(token, address, parseEther("592"));
  await expect(page.getByText("592 RWD arrived by plain transfer")).toBeVisible();
  await write(button("Count it now"));

  await wallet.use(staker);
  await expect(tab("Manage")).toHaveCount(0);
  await write(button("Mint for 0.03 ETH"));
  const picker = card("Stake from your wallet");
  await expect(picker.locator("img")).toHaveCount(3);
  const firstId = BigInt(
    (
      await picker
        .getByText(/^#\d+$/)
        .first()
        .innerText()
    ).slice(1),
  );
  await button("Select all").click();
  await expect(picker).toContainText("259.20 RWD a day");
  await snapshot(page, "pool-pick");
  await write(button("Stake 3 NFTs"));
  const stakedAt = await lastWriteTime(chain);
  expect(await countOwned(chain, collection, staker)).toBe(0n);
  await expect(card("Funds")).toContainText(shownTime(stakedAt + 10n * DAY));

  await test.step("rewards tick and can be claimed, but the NFTs are locked", async () => {
    const unstake = button("Unstake 3 NFTs");
    await expect(unstake).toBeDisabled();
    await expect(unstake).toHaveAccessibleDescription(shownTime(stakedAt + DAY));
    const early = chain.send(staker, unstakeNfts({ address, collection, ids: [firstId] }));
    expect(await early.catch(explainError)).toMatch(/NFT #\d+ is locked until \w+ \d+, \d{4}/);

    await chain.skip(10n * HOUR);
    const claimable = card("Your rewards").getByRole("definition").first();
    await expect(claimable).toHaveText(/^108\.\d{3} RWD$/);
    await expect(claimable).not.toHaveText(await claimable.innerText());
    await write(button("Claim rewards"));
    expect(await rewards()).toBe(3n * RATE * ((await lastWriteTime(chain)) - stakedAt));
  });

  await chain.skip(14n * HOUR);
  await expect(button("Unstake 3 NFTs")).toBeEnabled();
  await write(button("Unstake 3 NFTs"));
  const unstakedAt = await lastWriteTime(chain);
  await expect(button("Claim 3 NFTs")).toBeDisabled();
  await expect(page.getByRole("list", { name: "Lock and unbonding" })).toContainText(
    shownTime(unstakedAt + HOUR),
  );
  await expect(page.getByRole("figure", { name: /Earned in all/ })).toContainText(/259\.\d+ RWD/);
  await snapshot(page, "pool-unbonding");

  await test.step("after the unbonding, /me leads back to the NFTs and the rest", async () => {
    await chain.skip(HOUR);
    await page.getByRole("link", { name: "Me", exact: true }).click();
    await expect(card("Your pools")).toContainText(/3 unstaked.*151\.\d{3} RWD/);
    await expect(card("Needs you")).toContainText("Claim 3 NFTs from <b>Key</b> club");
    await snapshot(page, "me-pools");
    await card("Needs you").getByRole("link", { name: "Claim" }).click();
    await write(button("Claim 3 NFTs"));
    expect(await countOwned(chain, collection, staker)).toBe(3n);
    expect(await rewards()).toBe(3n * RATE * (unstakedAt - stakedAt));
  });

  await tab("Activity").click();
  await page.reload();
  await expect(tab("Activity")).toHaveAttribute("aria-selected", "true");
  await expect(card("History").getByRole("listitem")).toHaveText([
    /claimed 151\./,
    /took back 3 NFTs/,
    /unstaked 3 NFTs/,
    /claimed 108\./,
    /staked 3 NFTs/,
    /added 2,000 RWD/,
  ]);
  await snapshot(page, "pool-activity");
});
