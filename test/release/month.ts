// A month of use, in calls that every release's SDK has.
import { erc20Abi, parseAbi, parseEther } from "viem";

import {
  deposit,
  disputes,
  oneTime,
  operated,
  percentFee,
  stages,
  stream,
} from "@/test/access/terms";
import { PEOPLE } from "@/test/release/stage";

const DAY = 86_400n;
const { holder, member, guest, agent, taxman } = PEOPLE;

/** What the member, the guest and the agent each begin with, in DemoDollar's base units. */
export const DOLLARS = 1_000_000n;

/** Two tickets with tax, two stages less the ruling, rent and the deposit's lost part, and a tour. */
export const SPENT_IN_MONTH = 3_300n + 4_400n + (8_000n - 1_500n) + (5_000n + 800n) + 4_000n;

export async function playMonth(stage) {
  const { sdk, contracts, send } = stage;
  const abi = [...erc20Abi, ...parseAbi(["function mint(address to, uint256 amount)"])];
  const onDollar = (functionName, ...args) =>
    sdk.describeCall({ address: contracts.DemoDollar, abi, functionName, args });
  for (const account of [member, guest, agent]) {
    await send(account, onDollar("mint", account, DOLLARS));
  }
  // The member pays with permits, and the guest with an allowance.
  await send(guest, onDollar("approve", contracts.AccessRegistry, DOLLARS));

  for (const play of [club, tickets, desks, project, rental, tour, pool, backedToken, hexStake]) {
    await play(stage);
  }
}

/** Mints an access with these roles, numbered from 1, and gives shorthands for it. */
export async function open({ sdk, client, contracts, send }, name, roles, options = {}) {
  const { accessibility = "public", ...rest } = options;
  const mint = sdk.mintAccess({
    contracts,
    uri: sdk.encodeAccessUri({ name }),
    settings: { accessibility, fungibleConnections: true, maxConnections: 0 },
    roles: roles.map((role, index) => ({ id: index + 1, name: "Member", ...role })),
    ...rest,
  });
  const ref = { contracts, accessId: sdk.getMintedAccessId(contracts, await send(holder, mint)) };
  const offer = (role = 1) => sdk.getOffer(client, { ...ref, role });
  const held = async (account) => ({
    ...ref,
    offer: await offer(),
    connection: await sdk.getConnection(client, { ...ref, account }),
  });
  return {
    ref,
    offer,
    held,
    join: async (account, order = {}) =>
      send(account, sdk.join({ ...ref, offer: await offer(), ...order })),
    move: async (from, move, sums = {}) =>
      send(from, sdk.makeMove({ ...(await held(member)), move, ...sums })),
  };
}

async function createModule({ sdk, contracts, send }, create, options) {
  const address = contracts.ModuleFactory;
  const receipt = await send(holder, create({ address, ...options }));
  return { name: "", module: sdk.getCreatedModuleAddress(address, receipt), isMutable: true };
}

/** Access 1, where the member has role 1 for ever. */
async function club(stage) {
  const forEver = (name, price) => ({
    name,
    terms: oneTime({ price: parseEther(price), duration: 0n }),
  });
  const roles = [forEver("Regular", "0.01"), forEver("Patron", "0.02")];
  await (await open(stage, "Night Owls Club", roles)).join(member);
}

async function tickets(stage) {
  const { sdk, contracts, send, sendRefused } = stage;
  const currency = contracts.DemoDollar;
  const fees = [{ label: "Tax", fee: percentFee(taxman, 1_000n, "additive") }];
  const modules = [
    await createModule(stage, sdk.createRates, { name: "Tax", fees }),
    await createModule(stage, sdk.createAddressList, {
      ...{ name: "Barred", isInclusive: false, accounts: [agent] },
    }),
  ];
  const roles = [{ terms: oneTime({ currency }) }];
  const { ref, offer, held, join } = await open(stage, "Cinema", roles, { modules });
  const first = await offer();
  await join(member);
  await sendRefused(member, sdk.join({ ...ref, offer: first }));
  await sendRefused(agent, sdk.join({ ...ref, offer: first }));

  const role = { id: 1, name: "Member", terms: oneTime({ currency, price: 4_000n }) };
  await sendRefused(guest, sdk.setRole({ ...ref, role }));
  await send(holder, sdk.setRole({ ...ref, role }));
  await sendRefused(guest, sdk.join({ ...ref, offer: first }));
  await send(member, sdk.renew(await held(member)));
  await send(holder, sdk.withdrawEarnings({ ...ref, currency, amount: 7_000n, to: holder }));
  await send(taxman, sdk.withdrawCredit({ contracts, currency, amount: 700n, to: taxman }));
}

async function desks(stage) {
  const { sdk, send, sendRefused, skip } = stage;
  const roles = [{ terms: stream() }, { terms: stream({ rate: 2_000n }) }];
  const settings = { accessibility: "protected" };
  const { ref, offer, held, join } = await open(stage, "Desks", roles, settings);
  await sendRefused(member, sdk.join({ ...ref, offer: await offer() }));
  await send(member, sdk.requestConnection({ ...ref, account: member, role: 1 }));
  await send(holder, sdk.invite({ ...ref, role: 1, accounts: [member, guest, agent, taxman] }));
  await send(holder, sdk.revokeInvitations({ ...ref, accounts: [taxman] }));
  await join(member, { amount: 9_000n });
  await join(guest);
  await skip(DAY);
  await send(member, sdk.topUp({ ...(await held(member)), amount: 1_000n }));
  await send(agent, sdk.settleConnections({ ...ref, accounts: [member, guest] }));
  await send(holder, sdk.removeMember({ ...ref, account: guest }));
  await send(holder, sdk.invite({ ...ref, role: 2, accounts: [member] }));
  await send(member, sdk.changeRole({ ...ref, offer: await offer(2) }));
  await skip(DAY);
  await send(member, sdk.disconnect({ ...ref, account: member }));
  await send(holder, sdk.collectEarnings({ ...ref, accounts: [], currency: sdk.ETH, to: holder }));
  await send(holder, sdk.retireRole({ ...ref, role: 2 }));
  await send(holder, sdk.transferAccess({ ...ref, from: holder, to: guest }));
}

async function project(stage) {
  const terms = stages({
    currency: stage.contracts.DemoDollar,
    amounts: [2_000n, 6_000n],
    disputes: disputes({ arbiter: agent }),
  });
  const { join, move } = await open(stage, "A logo", [{ terms }]);
  await join(member);
  await move(holder, "deliver");
  await move(member, "approve", { payment: 6_000n });
  await move(holder, "deliver");
  await move(member, "dispute");
  await move(agent, "rule", { amount: 1_500n });
}

async function rental(stage) {
  const terms = deposit({ currency: stage.contracts.DemoDollar });
  const { join, move } = await open(stage, "A flat", [{ terms }]);
  await join(member);
  await stage.skip(10n * DAY);
  await move(holder, "dispute");
  await move(holder, "offer", { amount: 1_200n });
  await move(member, "accept", { amount: 1_200n });
}

async function tour(stage) {
  const { sdk, contracts, send } = stage;
  const currency = contracts.DemoDollar;
  const terms = operated(agent, { currency });
  const { ref, offer, join, move } = await open(stage, "A tour", [{ terms }]);
  await send(agent, sdk.depositBond({ contracts, currency, amount: 10_000n }));
  await send(agent, sdk.acceptTerms({ ...ref, offer: await offer(), coverLimit: 10_000n }));
  await join(member);
  await join(guest);
  await move(agent, "release", { amount: 4_000n });
  await send(agent, sdk.withdrawAcceptance({ ...ref, role: 1 }));
  await send(agent, sdk.withdrawBond({ contracts, currency, amount: 1_000n, to: agent }));
}

/** A pool, and two accesses: one that asks for a stake in it, and one that wraps an NFT. */
async function pool(stage) {
  const { sdk, client, contracts, send, sendRefused, skip } = stage;
  const { StakingPoolFactory: factory, DemoNFT: collection } = contracts;
  const create = sdk.createPool({
    ...{ address: factory, name: "Key club", collections: [collection] },
    ...{ rewardCurrency: sdk.ETH, rewardPerSecond: 10n, unbondingPeriod: DAY },
  });
  const address = sdk.getCreatedPoolAddress(factory, await send(holder, create));
  await send(holder, sdk.fundPool({ address, currency: sdk.ETH, amount: parseEther("1") }));
  const price = await sdk.getDemoNftPrice(client, { address: collection });
  await send(member, sdk.mintDemoNfts({ address: collection, quantity: 2n, price }));
  await send(holder, sdk.mintDemoNfts({ address: collection, quantity: 1n, price }));
  const limits = { maxHold: DAY, maxUnbonding: DAY };
  await send(member, sdk.stakeNfts({ address, collection, ids: [0n, 1n], ...limits }));
  await skip(DAY);
  await send(member, sdk.unstakeNfts({ address, collection, ids: [0n] }));
  await skip(DAY);
  await send(member, sdk.claimNfts({ address, collection, ids: [0n] }));
  await send(member, sdk.claimPoolRewards({ address }));

  const list = [{ kind: "staked", target: address, id: 0n, minimum: 1n }];
  const role = { terms: oneTime(), proofs: { list, required: 0, continuous: true } };
  const lounge = await open(stage, "Lounge", [role]);
  await sendRefused(guest, sdk.join({ ...lounge.ref, offer: await lounge.offer() }));
  await lounge.join(member);

  const wrap = { collection, tokenId: 2n };
  const { ref } = await open(stage, "Wrapped", [{ terms: oneTime() }], { wrap });
  await send(holder, sdk.unwrapAccess({ ...ref, to: holder }));
}

async function backedToken({ sdk, contracts, send }) {
  const token = { address: contracts.BackedNFT, id: 1n };
  await send(
    holder,
    sdk.mintBackedToken({ address: token.address, to: holder, amount: 900n, accessorLimit: 2 }),
  );
  await send(holder, sdk.addAccessor({ ...token, accessor: member, allowance: 500n }));
  await send(member, sdk.drawFromBackedToken({ ...token, to: member, amount: 200n }));
}

async function hexStake({ sdk, client, contracts, send, skip }) {
  const address = contracts.HexTransferable;
  const { hexToken, fee } = await sdk.getHexSettings(client, { address });
  await send(member, sdk.mintDemoHex({ address: hexToken }));
  const stake = sdk.stakeHex({ address, hexToken, amount: 10n ** 10n, days: 2, fee });
  const id = sdk.getOpenedHexStakeId(address, await send(member, stake));
  await skip(4n * DAY);
  await send(member, sdk.unstakeHex({ address, id }));
}
