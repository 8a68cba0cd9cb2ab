import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { openPool } from "./pool";
import { DAY, deposit, ETH, oneTime, refused, setUpAccess, stages, stream } from "./setup";

const { chain, registry, open, watch, deployToken, deployer, holder, alice, bob, carol, stranger } =
  await setUpAccess();

describe("earnings", () => {
  it("belong to one access and one currency, and only its holder withdraws them", async () => {
    const { address: usd } = await deployToken();
    const access = await open(oneTime(), {
      more: [{ id: 2, terms: oneTime({ currency: usd, price: 50n }) }],
    });
    await (await open(oneTime())).join(alice);
    await access.join(alice);
    await access.join(bob, { role: 2 });
    assert.deepEqual(await registry.read.earningsOf(access.id), [
      [ETH, usd],
      [3_000n, 50n],
    ]);

    await registry.by(holder).approve(stranger, access.id);
    await refused(
      registry.by(stranger).withdrawEarnings(access.id, ETH, 1n, stranger),
      "NotHolder",
    );
    await refused(registry.by(stranger).collect(access.id, [], ETH, stranger), "NotHolder");
    await refused(
      registry.by(holder).withdrawEarnings(access.id, ETH, 3_001n, holder),
      "InsufficientEarnings",
      ETH,
      3_001n,
      3_000n,
    );
    for (const to of [zeroAddress, registry.address]) {
      await refused(
        registry.by(holder).withdrawEarnings(access.id, ETH, 1n, to),
        "InvalidRecipient",
        to,
      );
    }
    const changes = await watch(access);
    await registry.by(holder).withdrawEarnings(access.id, ETH, 3_000n, carol);
    assert.deepEqual(
      [await changes(), await access.earnings(usd)],
      [{ earnings: -3_000n, carol: 3_000n }, 50n],
    );
  });

  it("pass with the token, as do the holder's moves", async () => {
    const access = await open(stages());
    await access.join(alice);
    await access.act(alice, alice, "giveUp");
    await access.join(bob);
    await registry.by(holder).safeTransferFrom(holder, carol, access.id);
    await refused(access.collect(), "NotHolder");
    await refused(access.act(holder, bob, "deliver"), "NotYourMove");
    await access.act(carol, bob, "deliver");
    await chain.skip(3n * DAY);
    const changes = await watch(access);
    await registry.by(carol).collect(access.id, [bob], ETH, carol);
    assert.deepEqual(await changes(), { earnings: -2_000n, carol: 4_000n });
  });

  it("wait while the access is staked, and its deadlines run on", async () => {
    const access = await open(stages());
    await access.join(alice);
    await access.act(holder, alice, "deliver");
    await access.join(bob);
    const pool = await openPool(chain, registry.address);
    await registry.by(holder).safeTransferFrom(holder, pool.address, access.id);

    const changes = await watch(access);
    await chain.skip(10n * DAY);
    await access.settle(alice, bob);
    await refused(access.collect(), "NotHolder");
    await pool.by(holder).unstake(registry.address, [access.id]);
    await access.collect();
    assert.deepEqual(await changes(), { holder: 2_000n, bobCredit: 2_000n });
  });

  it("are settled from many connections of any kind and withdrawn in one transaction", async () => {
    const access = await open(stream(), {
      more: [{ id: 2, terms: deposit({ dueTo: "holder", duration: DAY }) }],
    });
    await access.join(alice);
    await access.join(bob, { role: 2 });
    await access.join(carol, { amount: 20_000n });
    await access.join(stranger, { amount: 30_000n });
    await chain.skip(8n * DAY);
    const changes = await watch(access);
    await access.collect(carol, bob, alice, deployer, alice, stranger, carol);
    assert.deepEqual(await changes(), {
      earnings: -5_000n,
      holder: 7_000n + 7_000n + 8_000n + 8_000n,
    });
  });

  it("stay listed in a currency that the roles have left, up to a limit", async () => {
    const access = await open(oneTime());
    await access.join(alice);
    const moveTo = (currency) => access.setRole({ terms: oneTime({ currency }) });
    const code = async (i) => {
      const address = `0x${String(1_000 + i).padStart(40, "0")}`;
      await chain.rpc("hardhat_setCode", address, "0x00");
      return address;
    };
    for (let i = 0; i < 32; i++) await moveTo(await code(i));
    await refused(moveTo(ETH), "TooManyCurrencies", 32n);
    assert.deepEqual(
      [(await registry.read.earningsOf(access.id))[0].length, await access.earnings(ETH)],
      [33, 3_000n],
    );
  });
});

describe("a contract account", () => {
  async function withPuppet() {
    const puppet = await chain.deploy("Puppet");
    const access = await open(stream());
    const run = (data, value) => puppet.by(deployer, value).run(registry.address, data);
    await run(registry.data.join(await access.order()), 7_000n);
    await chain.skip(2n * DAY);
    return { ...access, puppet, run, credit: () => registry.read.creditOf(puppet.address, ETH) };
  }

  it("that refuses ETH still leaves, and withdraws its credit to another address", async () => {
    const { id, puppet, run, credit, ...access } = await withPuppet();
    await puppet.by(deployer).setRefusesEth(true);
    await run(registry.data.disconnect(id, puppet.address));
    assert.equal(await credit(), 5_000n);
    await refused(run(registry.data.withdrawCredit(ETH, 5_000n, puppet.address)), "PaymentRefused");
    await refused(
      run(registry.data.withdrawCredit(ETH, 5_001n, carol)),
      "InsufficientCredit",
      ETH,
      5_001n,
      5_000n,
    );
    const changes = await watch(access);
    await run(registry.data.withdrawCredit(ETH, 5_000n, carol));
    assert.deepEqual([await changes(), await credit()], [{ carol: 5_000n }, 0n]);
  });

  it("that refuses ETH holds up neither its removal nor, as the holder, a member's exit", async () => {
    const { id, puppet, run, credit, ...access } = await withPuppet();
    await puppet.by(deployer).setRefusesEth(true);
    await access.remove(puppet.address);
    await registry.by(holder).transferFrom(holder, puppet.address, id);
    for (const account of [alice, bob]) await access.join(account);
    const changes = await watch(access);
    await access.leave(alice);
    await run(registry.data.remove(id, bob, ETH, 30n), 30n);
    assert.deepEqual(
      [await changes(), await credit()],
      [{ alice: 7_000n, bobCredit: 7_000n }, 5_030n],
    );
  });

  it("that calls back on being paid is paid once", async () => {
    const { id, puppet, run, credit } = await withPuppet();
    await puppet.by(deployer).setHook(registry.address, registry.data.settle(id, []));
    await run(registry.data.disconnect(id, puppet.address));
    assert.deepEqual(
      [await puppet.read.reentered(), await chain.balance(ETH, puppet.address), await credit()],
      [false, 5_000n, 0n],
    );
  });
});
