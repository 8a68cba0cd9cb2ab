import assert from "node:assert/strict";
import { it } from "node:test";

import { zeroAddress } from "viem";

import { canSetPoolCollections, createPool, getCreatedPoolAddress } from "@/lib/staking";
import { send } from "@/lib/tx/send";
import { deployRelease } from "@/test/release/release";

import { createChain } from "../support/chain";

it("a pool of the release is not offered the replacing of its whole list", async () => {
  const { connection, client, wallets } = await createChain();
  const { contracts } = await deployRelease(connection.provider);
  const factory = contracts.StakingPoolFactory;
  const terms = {
    collections: [contracts.DemoNFT],
    rewardCurrency: zeroAddress,
    rewardPerSecond: 1n,
  };
  const receipt = await send(wallets[0], createPool({ address: factory, ...terms }));
  const address = getCreatedPoolAddress(factory, receipt);
  assert.equal(await canSetPoolCollections(client, { address }), false);
});
