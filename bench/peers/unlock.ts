import assert from "node:assert/strict";

import { maxUint256, parseEther, zeroAddress, type Address, type TransactionReceipt } from "viem";

import { calldata, eventsOf, type Contract, type World } from "@/bench/peers/world";
import { ETH } from "@/lib/chain/call";
import { DAY } from "@/lib/text/format";

const ARTIFACTS = "@unlock-protocol/contracts/dist/abis";
const PROXY = "@openzeppelin/contracts/build/contracts/TransparentUpgradeableProxy.json";
const PRICE = parseEther("0.01");

/** Unlock 14 with PublicLock 15: 30-day keys, no protocol fee, hooks or referrer. */
export async function measureUnlock(world: World): Promise<void> {
  const { bench, coin, deploy, write } = world;
  const { admin, seller, alice, bob } = world.people;
  const template = await deploy(`${ARTIFACTS}/PublicLock/PublicLockV15.json`);
  const logic = await deploy(`${ARTIFACTS}/Unlock/UnlockV14.json`);
  const proxy = await deploy(PROXY, [logic.address, admin, calldata(logic, "initialize", [admin])]);
  const unlock = { ...logic, address: proxy.address };
  await write(admin, unlock, "addLockTemplate", [template.address, 15]);
  await write(admin, unlock, "setLockTemplate", [template.address]);

  async function createLock(currency: Address): Promise<[Contract, TransactionReceipt]> {
    const terms = [seller, 30n * DAY, currency, PRICE, maxUint256, "Lock"];
    const receipt = await write(seller, unlock, "createUpgradeableLock", [
      calldata(template, "initialize", terms),
    ]);
    const [created] = eventsOf<{ newLockAddress: Address }>(unlock, receipt, "NewLock");
    return [{ ...template, address: created!.newLockAddress }, receipt];
  }

  async function purchase(
    lock: Contract,
    recipient: Address,
    value = 0n,
  ): Promise<TransactionReceipt> {
    const nobody = {
      referrer: zeroAddress,
      protocolReferrer: zeroAddress,
      keyManager: zeroAddress,
    };
    const order = { ...nobody, recipient, value: PRICE, data: "0x", additionalPeriods: 0n };
    const receipt = await write(recipient, lock, "purchase", [[order]], value);
    // A lock swallows a failure of its call to Unlock, which would make the purchase look cheap.
    assert.deepEqual(eventsOf(lock, receipt, "UnlockCallFailed"), []);
    return receipt;
  }

  // As on a live network, Unlock has already recorded a sale on another lock.
  await purchase((await createLock(ETH))[0], admin, PRICE);

  const [ethLock] = await createLock(ETH);
  await purchase(ethLock, alice, PRICE);
  bench.record("join-once-eth", await purchase(ethLock, bob, PRICE));
  const check = { ...ethLock, account: bob, functionName: "getHasValidKey", args: [bob] };
  assert.equal(await bench.client.readContract(check), true);
  bench.record("is-connected", await bench.client.estimateContractGas(check));

  const [lock, created] = await createLock(coin);
  bench.record("create-access", created);
  await world.approve(lock);
  await purchase(lock, alice);
  const bought = await purchase(lock, bob);
  bench.record("join-once-erc20", bought);
  // One key stands against our four tickets.
  bench.record("tickets-4", bought);
  bench.skip(10n * DAY);
  bench.record("renew-erc20", await write(alice, lock, "extend", [PRICE, 1n, zeroAddress, "0x"]));
  bench.record("withdraw-erc20", await write(seller, lock, "withdraw", [coin, seller, PRICE]));
}
