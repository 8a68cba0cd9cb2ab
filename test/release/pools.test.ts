import assert from "node:assert/strict";
import { it } from "node:test";

import { zeroAddress } from "viem";

import { canSetPoolCollections, createPool, getCreatedPoolAddress } from "@/lib/staking";
import { send } from "@/lib/tx/send";
import { RELEASES } from "@/test/release/releases";

import { createChain } from "../support/chain";

for (const release of RELEASES) {
  it(`a pool of ${release.name} is offered the replacing of its whole list only if it can`, async () => {
    const { connection, client, wallets } = await createChain();
    const { contracts } = await release.deploy(connection.provider);
    const factory = contracts.StakingPoolFactory;
    const terms = {
      collections: [contracts.DemoNFT],
      rewardCurrency: zeroAddress,
      rewardPerSecond: 1n,
    };
    const receipt = await send(wallets[0], createPool({ address: factory, ...terms }));
    const address = getCreatedPoolAddress(factory, receipt);
    const { abi } = release.readJson("contracts/StakingPool.json");
    const can = abi.some(({ name }) => name === "setAllowedContracts");
    assert.equal(await canSetPoolCollections(client, { address }), can);
  });
}
