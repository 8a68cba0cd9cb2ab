import { encodeFunctionData, getAddress, maxUint256, parseEventLogs, zeroAddress } from "viem";

import { createChain } from "../support/chain";

export const ETH = zeroAddress;

/** A chain with a BackedNFT and a 6-decimal token that every named person holds and has approved. */
export async function setUpBacked() {
  const chain = await createChain();
  const [sponsor, buyer, pupil, school, stranger] = chain.wallets.map(({ account }) =>
    getAddress(account.address),
  );
  const renderer = await chain.viem.deployContract("BackedRenderer");
  const nft = await chain.viem.deployContract("BackedNFT", [renderer.address]);

  async function deployToken(name, args = []) {
    const token = await chain.viem.deployContract(name, args);
    for (const account of [sponsor, buyer, pupil, school, stranger]) {
      await token.write.mint([account, 10n ** 30n]);
      await token.write.approve([nft.address, maxUint256], { account });
    }
    return token;
  }
  const usd = await deployToken("OddToken", ["USD", 6]);

  /** Mints from the sponsor, and gives the id. */
  async function mint({
    to = sponsor,
    currency = ETH,
    amount = 1000n,
    unlockTime = 0,
    limit = 0,
    uri = "",
    modules = [],
  } = {}) {
    const { logs } = await chain.mined(
      nft.write.mintWithStake([to, currency, amount, unlockTime, limit, uri, modules], {
        value: currency === ETH ? amount : 0n,
      }),
    );
    return parseEventLogs({ abi: nft.abi, logs, eventName: "Minted" })[0].args.tokenId;
  }

  const grant = (id, accessor, permission = {}, account = sponsor) =>
    nft.write.addAccessor(
      [id, accessor, { allowance: 50n, period: 0, expiry: 0, recipient: ETH, ...permission }],
      { account },
    );
  const draw = (id, amount, { account = pupil, recipient = school, data = "0x" } = {}) =>
    nft.write.useStakedTokens([id, amount, recipient, data], { account });
  const calldata = (functionName, args) => encodeFunctionData({ abi: nft.abi, functionName, args });

  const people = { sponsor, buyer, pupil, school, stranger };
  return { chain, nft, usd, deployToken, mint, grant, draw, calldata, ...people };
}
