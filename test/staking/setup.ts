import { encodeFunctionData, getAddress, maxUint256, parseEventLogs, zeroAddress } from "viem";

import { createChain, DAY } from "../support/chain";

export const ETH = zeroAddress;
export const RATE = 7n;

/** A chain with a factory, and ways to make collections, tokens and pools on it. */
export async function setUpStaking() {
  const chain = await createChain();
  const [owner, manager, alice, bob, carol, stranger] = chain.wallets.map(({ account }) =>
    getAddress(account.address),
  );
  async function deploy(name, args = []) {
    const contract = await chain.viem.deployContract(name, args);
    return { ...contract, address: getAddress(contract.address) };
  }
  const factory = await deploy("StakingPoolFactory");

  /** A collection whose `give(account, count)` mints and returns the new ids. */
  async function deployCollection(name = "PlainNft") {
    const nft = await deploy(name);
    let next = name === "DemoNFT" ? 0n : 1n;
    async function give(account, count) {
      const ids = Array.from({ length: count }, () => next++);
      if (name === "PlainNft") await nft.write.mint([account, count]);
      if (name === "OddNft") for (const id of ids) await nft.write.mint([account, id]);
      if (name === "DemoNFT") {
        await nft.write.mint([count], { account, value: BigInt(count) * 10n ** 16n });
      }
      return ids;
    }
    return { ...nft, give };
  }

  const config = (collection, changes = {}) => ({
    name: "Test pool",
    collections: [collection],
    rewardCurrency: ETH,
    rewardPerSecond: RATE,
    minStakingTime: 0n,
    lockPeriod: 0n,
    epochLength: DAY,
    unbondingPeriod: 0n,
    ...changes,
  });

  /** A new pool, collection and reward token. `token` names a mock, and is null for ETH. */
  async function openPool({
    collection = "PlainNft",
    token: tokenName = "OddToken",
    funds = 10n ** 15n,
    modules = [],
    ...changes
  } = {}) {
    const nft = await deployCollection(collection);
    const takesArgs = tokenName === "OddToken" || tokenName === "PlainToken";
    const token = tokenName && (await deploy(tokenName, takesArgs ? ["RWD", 18] : []));
    const currency = token?.address ?? ETH;
    const created = await chain.mined(
      factory.write.createPool([
        config(nft.address, { rewardCurrency: currency, ...changes }),
        modules,
      ]),
    );
    const [{ args }] = parseEventLogs({ abi: factory.abi, logs: created.logs });
    const pool = await chain.viem.getContractAt("StakingPool", args.pool);
    if (token) {
      await token.write.mint([owner, 10n ** 50n]);
      await token.write.approve([pool.address, maxUint256]);
    }

    const fund = (amount) => chain.mined(pool.write.fund([amount], { value: token ? 0n : amount }));
    if (funds) await fund(funds);

    /** Mints NFTs to an account, which approves the pool for them. */
    async function give(account, count = 1, from = nft) {
      const ids = await from.give(account, count);
      await from.write.setApprovalForAll([pool.address, true], { account });
      return ids;
    }
    const act =
      (functionName) =>
      (account, ids, from = nft) =>
        chain.mined(pool.write[functionName]([from.address, ids], { account }));
    /** Mints and stakes, and gives the ids and the time. */
    async function enter(account, count = 1, from = nft) {
      const ids = await give(account, count, from);
      return { ids, since: (await act("stake")(account, ids, from)).timestamp };
    }

    return {
      pool,
      nft,
      token,
      currency,
      createdAt: created.timestamp,
      fund,
      give,
      enter,
      stake: act("stake"),
      unstake: act("unstake"),
      claim: act("claim"),
      claimRewards: (account) => chain.mined(pool.write.claimRewards({ account })),
      position: (id, from = nft) => pool.read.getPosition([from.address, id]),
      /** What an account gained in the reward currency from its own transaction, gas aside. */
      async gain(account, send) {
        const before = await chain.balance(currency, account);
        const { fee } = await send();
        return (await chain.balance(currency, account)) - before + (token ? 0n : fee);
      },
    };
  }

  const people = { owner, manager, alice, bob, carol, stranger };
  return { chain, factory, deploy, deployCollection, config, openPool, ...people };
}

export const calldata = ({ abi }, functionName, args = []) =>
  encodeFunctionData({ abi, functionName, args });

export const eventNames = ({ abi }, { logs }) =>
  parseEventLogs({ abi, logs }).map(({ eventName }) => eventName);
