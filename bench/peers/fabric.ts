import assert from "node:assert/strict";

import {
  getAddress,
  keccak256,
  parseEther,
  slice,
  zeroAddress,
  type Abi,
  type Address,
  type Hex,
  type TransactionReceipt,
} from "viem";

import { eventsOf, type Contract, type World } from "@/bench/peers/world";
import { ETH } from "@/lib/chain/call";
import { DAY } from "@/lib/text/format";

const PRICE = parseEther("0.01");
const TIER = {
  periodDurationSeconds: 30n * DAY,
  maxSupply: 2 ** 32 - 1,
  maxCommitmentSeconds: 0,
  startTimestamp: 0,
  endTimestamp: 0,
  rewardCurveId: 0,
  rewardBasisPoints: 0,
  paused: false,
  transferrable: true,
  initialMintPrice: 0n,
  pricePerPeriod: PRICE,
  gate: { gateType: 0, contractAddress: zeroAddress, componentId: 0n, balanceMin: 0n },
};
const REWARDS = { slashGracePeriod: 0, slashable: false };
const CURVE = {
  numPeriods: 0,
  formulaBase: 0,
  periodSeconds: 0,
  startTimestamp: 0,
  minMultiplier: 1,
};
const NO_FEES = {
  protocolRecipient: zeroAddress,
  protocolBps: 0,
  clientBps: 0,
  clientReferralBps: 0,
  clientRecipient: zeroAddress,
};

/** By path, since the package's exports hide its ABIs and bytecode. */
function load<Value>(file: string): Promise<Record<string, Value>> {
  return import(
    new URL(`node_modules/@withfabric/protocol-sdks/dist/esm/${file}`, import.meta.url).href
  );
}

/** STP v2 with one tier of 30 days, and no rewards, client fee or referrer. Its factory sets a fee of 1%. */
export async function measureFabric(world: World): Promise<void> {
  const { bench, coin, write } = world;
  const { seller, alice, bob, carol } = world.people;
  const [abis, code] = [await load<Abi>("generated.js"), await load<Hex>("bytecode.js")];
  async function deploy(abi: Abi, bytecode: Hex, args: unknown[] = []): Promise<Contract> {
    return { abi, address: await bench.deploy({ abi, bytecode }, args) };
  }
  const logic = await deploy(abis.stpv2Abi!, code.STPV2Bytecode!);
  const factory = await deploy(abis.stpv2FactoryAbi!, code.STPV2FactoryBytecode!, [
    logic.address,
    carol,
  ]);

  const details = {
    name: "Club",
    symbol: "CLUB",
    contractUri: "https://example.org/a/1.json",
    owner: seller,
    globalSupplyCap: 2n ** 64n - 1n,
  };
  const created = await write(seller, factory, "deploySubscription", [
    {
      clientFeeBps: 0,
      clientReferralShareBps: 0,
      clientFeeRecipient: zeroAddress,
      deployKey: "0x",
      initParams: { ...details, currencyAddress: coin },
      tierParams: TIER,
      rewardParams: REWARDS,
      curveParams: CURVE,
    },
  ]);
  bench.record("create-access", created);
  const [{ deployment }] = eventsOf(factory, created, "Deployment") as [{ deployment: Address }];

  /** The same clone, set up without the factory so that it pays no fee: the peer at its cheapest. */
  async function createWithoutFee(currencyAddress: Address): Promise<Contract> {
    const club = { ...logic, address: getAddress(slice(keccak256(currencyAddress), 12)) };
    const bytecode = (await bench.client.getCode({ address: deployment }))!;
    await bench.node.setCode({ address: club.address, bytecode });
    await write(seller, club, "initialize", [
      { ...details, currencyAddress },
      TIER,
      REWARDS,
      CURVE,
      NO_FEES,
    ]);
    return club;
  }

  async function joinSecond(club: Contract, value = 0n): Promise<TransactionReceipt> {
    await world.approve(club);
    await write(alice, club, "mint", [PRICE], value);
    return write(bob, club, "mint", [PRICE], value);
  }

  const withFee = await joinSecond({ ...logic, address: deployment });
  assert.deepEqual(eventsOf(logic, withFee, "FeeTransfer"), [
    { to: carol, tokensTransferred: PRICE / 100n },
  ]);
  bench.record("join-erc20-one-fee", withFee);

  const ethClub = await createWithoutFee(ETH);
  bench.record("join-once-eth", await joinSecond(ethClub, PRICE));
  const check = { ...ethClub, account: bob, functionName: "balanceOf", args: [bob] };
  assert.equal(await bench.client.readContract(check), 30n * DAY);
  bench.record("is-connected", await bench.client.estimateContractGas(check));

  const club = await createWithoutFee(coin);
  bench.record("join-once-erc20", await joinSecond(club));
  bench.skip(10n * DAY);
  bench.record("renew-erc20", await write(bob, club, "mint", [PRICE]));
  bench.record("withdraw-erc20", await write(seller, club, "transferFunds", [seller, PRICE]));
}
