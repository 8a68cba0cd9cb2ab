import { AccessPage } from "@/e2e/access/accessPage";
import { mintWith } from "@/e2e/access/setup";
import { expect, test, write } from "@/e2e/support/fixtures";
import { ETH } from "@/lib/chain/call";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { stakeNfts, unstakeNfts } from "@/lib/staking";

import { DAY, locate, openPool } from "./setup";

test("staking unlocks a role that asks for it", async ({ page, chain, wallet }) => {
  const [holder, staker] = [await chain.newAccount(), await chain.newAccount()];
  const { address: collection } = await chain.deploy("PlainNft");
  await chain.mint(collection, staker, 2n);
  const address = await openPool(chain, holder, {
    collections: [collection],
    rewardPerSecond: 10n ** 9n,
    minStakingTime: 0n,
    unbondingPeriod: DAY,
    funds: 10n ** 17n,
  });
  const proofs = {
    list: [{ kind: "staked", target: address, id: 0n, minimum: 2n }],
    required: 0,
    continuous: true,
  };
  const terms = { model: "oneTime", currency: ETH, price: 0n, duration: 0n, maxAdvance: 0n };
  const accessId = await mintWith(chain, holder, {
    roles: [{ id: 1, name: "Staker", terms, proofs }],
  });
  await chain.send(
    staker,
    stakeNfts({ address, collection, ids: [1n], maxHold: 0n, maxUnbonding: DAY }),
  );
  const access = new AccessPage(page);
  const { button, field } = locate(page);
  const isIn = () =>
    chain.client.readContract({
      address: chain.contracts.AccessRegistry,
      abi: accessRegistryAbi,
      functionName: "isConnected",
      args: [accessId, staker.address],
    });

  await wallet.use(staker);
  await access.open(accessId);
  await expect(access.requirements).toContainText("You have 1");
  await expect(access.payButton).toBeDisabled();

  await access.requirements.locator(`a[href="/pools/${address}"]`).click();
  await field("NFT #2").check();
  await write(button("Stake 1 NFT"));
  await page.goBack();
  await access.join();
  expect(await isIn()).toBe(true);

  // An unbonding NFT no longer counts.
  await chain.send(staker, unstakeNfts({ address, collection, ids: [2n] }));
  expect(await isIn()).toBe(false);
});
