// The NFT descriptors serve only tokenURI, so they are left out.
import { parseEther, zeroAddress, type Address, type TransactionReceipt } from "viem";

import { calldata, type World } from "@/bench/peers/world";
import { DAY } from "@/lib/text/format";

const DEPOSIT = parseEther("300");

/** Sablier's real fee contract behind its proxy, with no fees and no price oracle. */
async function deployComptroller({ deploy, people: { admin } }: World): Promise<Address> {
  const folder = "@sablier/evm-utils/artifacts";
  const logic = await deploy(`${folder}/SablierComptroller.json`, [admin]);
  const setUp = calldata(logic, "initialize", [admin, 0n, 0n, 0n, 0n, zeroAddress]);
  return (await deploy(`${folder}/ERC1967Proxy.json`, [logic.address, setUp])).address;
}

export async function measureSablierLockup(world: World): Promise<void> {
  const { bench, coin, deploy, write } = world;
  const { seller, alice, bob, carol } = world.people;
  const folder = "@sablier/lockup/artifacts";
  const lockup = await deploy(
    `${folder}/SablierLockup.json`,
    [await deployComptroller(world), zeroAddress],
    {
      LockupHelpers: await deploy(`${folder}/libraries/LockupHelpers.json`),
      LockupMath: await deploy(`${folder}/libraries/LockupMath.json`),
    },
  );
  await world.approve(lockup);

  const terms = {
    recipient: seller,
    depositAmount: DEPOSIT,
    token: coin,
    cancelable: true,
    transferable: true,
    shape: "",
  };
  const linear = [{ start: 0n, cliff: 0n }, 1, { cliff: 0, total: 30n * DAY }];
  for (const sender of [alice, bob]) {
    await write(sender, lockup, "createWithDurationsLL", [{ ...terms, sender }, ...linear]);
  }
  const tranches = Array(3).fill({ amount: DEPOSIT / 3n, duration: 10n * DAY });
  const tranched = [{ ...terms, sender: carol }, tranches];
  bench.record("join-stages", await write(carol, lockup, "createWithDurationsLT", tranched));
  bench.skip(11n * DAY);
  bench.record("stop-stream", await write(alice, lockup, "cancel", [1n]));
}

export async function measureSablierFlow(world: World): Promise<void> {
  const { bench, coin, deploy, write } = world;
  const { seller, alice, bob } = world.people;
  const flow = await deploy("@sablier/flow/artifacts/SablierFlow.json", [
    await deployComptroller(world),
    zeroAddress,
  ]);
  await world.approve(flow);

  const create = (sender: Address): Promise<TransactionReceipt> =>
    write(sender, flow, "createAndDeposit", [
      sender,
      seller,
      parseEther("0.0001"),
      0,
      coin,
      true,
      DEPOSIT,
    ]);
  await create(alice);
  bench.record("join-stream", await create(bob));
  bench.skip(10n * DAY);
  bench.record("top-up-stream", await write(bob, flow, "deposit", [2n, DEPOSIT, bob, seller]));
}
