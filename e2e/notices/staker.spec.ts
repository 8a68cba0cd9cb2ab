import { button } from "@/e2e/gate/setup";
import { listenByMail } from "@/e2e/notices/setup";
import { countOwned, DAY, openPool } from "@/e2e/staking/setup";
import { expect, snapshot, test, write } from "@/e2e/support/fixtures";
import { stakeNfts, unstakeNfts } from "@/lib/staking";

test("a staker is mailed when their NFT can be claimed, and then unsubscribes", async ({
  page,
  wallet,
  chain,
  inbox,
}) => {
  const [owner, staker] = [await chain.newAccount(), await chain.newAccount()];
  const { address: collection } = await chain.deploy("PlainNft");
  const { logs } = await chain.mint(collection, staker, 1n);
  const waits = { minStakingTime: 0n, lockPeriod: 0n, epochLength: DAY, unbondingPeriod: DAY };
  const address = await openPool(chain, owner, {
    name: "Owls",
    collections: [collection],
    rewardPerSecond: 1n,
    funds: 10n ** 9n,
    ...waits,
  });
  const nfts = { address, collection, ids: [BigInt(logs[0].topics[3])] };
  await chain.send(staker, stakeNfts({ ...nfts, maxHold: 0n, maxUnbonding: DAY }));
  await chain.send(staker, unstakeNfts(nfts));
  await wallet.use(staker);
  const mail = await listenByMail(page, inbox);

  await button(page, "Skip ahead a day").click();
  const { link, text } = await mail.next(/^1 NFT can be claimed from “Owls”/);
  await page.getByRole("link", { name: "Mailbox" }).click();
  await expect(page.getByRole("region", { name: /^1 NFT can be claimed/ }).first()).toContainText(
    mail.address,
  );
  await snapshot(page, "demo-mailbox");
  await page.goto(link);
  await write(page.getByRole("button", { name: /^Claim 1 NFT|^Claim #/ }).first());
  expect(await countOwned(chain, collection, staker)).toBe(1n);

  await page.goto(/\S+unsubscribe\S+/.exec(text)[0]);
  await snapshot(page, "notices-unsubscribe");
  await button(page, "Unsubscribe").click();
  await expect(page.getByRole("heading", { name: "You are unsubscribed" })).toBeVisible();
  expect(await (await page.request.get("/api/me/email")).json()).toEqual({
    email: null,
    pendingEmail: null,
  });
});
