import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseSignature, zeroHash } from "viem";

import { DAY, oneTime, refused, setUpAccess, stream } from "./setup";

const {
  chain,
  registry,
  open,
  watch,
  deployToken,
  deployer,
  holder,
  alice,
  bob,
  carol,
  agent,
  stranger,
} = await setUpAccess();

/** Two days into Alice's stream of 7,000 in a new token. */
async function streaming(name, args) {
  const token = await deployToken(name, args);
  const access = await open(stream({ currency: token.address }));
  await access.join(alice);
  await chain.skip(2n * DAY);
  return { ...access, token };
}

describe("a token", () => {
  for (const [title, name, args, unit] of [
    ["returns no value", "TetherLikeToken", [], 1n],
    ["has a name that is not a string", "Bytes32NameToken", [], 1n],
    ["has 0 decimals", "PlainToken", ["WHOLE", 0], 1n],
    ["has 24 decimals", "PlainToken", ["FINE", 24], 10n ** 24n],
  ]) {
    it(`that ${title} goes in and out exactly`, async () => {
      const { address: currency } = await deployToken(name, args);
      const access = await open(stream({ currency, rate: unit, minimum: 7n * unit }));
      const changes = await watch(access);
      await access.join(alice);
      await access.topUp(bob, alice, unit);
      await chain.skip(3n * DAY);
      await access.leave(alice);
      await access.collect();
      assert.deepEqual(await changes(), { alice: -2n * unit, bob: -unit, holder: 3n * unit });
      assert.equal(await chain.balance(currency, registry.address), 0n);
    });
  }

  it("takes no ETH along", async () => {
    const access = await streaming();
    await refused(registry.by(bob, 1n).join(await access.order()), "WrongValue", 1n, 0n);
  });

  it("that keeps a fee on transfer is refused on every way in, and still lets members out", async () => {
    const { token, ...access } = await streaming();
    await access.setRole({ id: 2, terms: oneTime({ currency: token.address }) });
    await access.join(carol, { role: 2 });
    await access.collect();
    await registry.by(bob).connect(access.id, bob, 1, 0n);
    await token.by(deployer).setFee(100n);

    await refused(access.join(bob), "TokenDeliveredLess", token.address, 7_000n, 6_930n);
    for (const pay of [
      () => registry.by(bob).trust(access.id, bob),
      () => access.topUp(bob, alice, 100n),
      () => access.renew(carol, { role: 2 }),
      () => access.changeRole(carol),
      () => access.remove(carol, 3_000n),
      () => registry.by(agent).depositBond(token.address, 100n),
    ]) {
      await refused(pay(), "TokenDeliveredLess");
    }
    const changes = await watch(access);
    await access.leave(alice);
    assert.deepEqual(await changes(), { alice: 4_950n, earnings: 2_000n });
  });

  for (const [title, name, stop, error] of [
    ["returns false", "FalseToken", (token, on) => token.setSaysNo(on), "SafeERC20FailedOperation"],
    ["is paused", "OddToken", (token, on) => token.setPaused(on)],
    ["blocks the registry", "OddToken", (token, on) => token.setBlocked(registry.address, on)],
  ]) {
    it(`that ${title} takes nothing in, and what is owed waits as credit`, async () => {
      const { token, ...access } = await streaming(name);
      const changes = await watch(access);
      await stop(token.by(deployer), true);
      const data = registry.data.join(await access.order());
      await refused(
        chain.send(bob, { to: registry.address, abi: token.abi, data }),
        error ?? "Stopped",
      );
      await access.leave(alice);
      await refused(access.collect(), "PaymentRefused", token.address, holder, 2_000n);
      assert.deepEqual(await changes(), { aliceCredit: 5_000n, earnings: 2_000n });

      await stop(token.by(deployer), false);
      await registry.by(alice).withdrawCredit(token.address, 5_000n, alice);
      assert.deepEqual(await changes(), { aliceCredit: -5_000n, alice: 5_000n });
    });
  }

  it("that blocks a member lets them leave, and withdraw to another address", async () => {
    const { token, ...access } = await streaming();
    await token.by(deployer).setBlocked(alice, true);
    const changes = await watch(access);
    await access.leave(alice);
    await registry.by(alice).withdrawCredit(token.address, 5_000n, carol);
    assert.deepEqual(await changes(), { carol: 5_000n, earnings: 2_000n });
  });

  it("that pays and says that it did not never pays twice", async () => {
    const { token, ...access } = await streaming("FaultyToken");
    await access.join(bob);
    await token.by(deployer).setFault(3);
    await access.leave(alice);
    await refused(
      registry.by(alice).withdrawCredit(token.address, 5_000n, alice),
      "PaymentRefused",
    );
    assert.equal(await chain.balance(token.address, registry.address), 9_000n);
  });

  it("that rebases changes no account: growth is stranded, and a fall hits the last to withdraw", async () => {
    const { token, ...access } = await streaming("FaultyToken");
    await token.by(deployer).mint(registry.address, 500n);
    const changes = await watch(access);
    await access.leave(alice);
    assert.deepEqual(await changes(), { alice: 5_000n, earnings: 2_000n });
    await token.by(deployer).seize(registry.address, 501n);
    await refused(access.collect(), "PaymentRefused");
    await registry.by(holder).withdrawEarnings(access.id, token.address, 1_999n, holder);
    assert.deepEqual(await changes(), { holder: 1_999n, earnings: -1_999n });
  });

  it("that calls back cannot enter any function that moves money, in any part", async () => {
    const { token, id, ...access } = await streaming();
    const [order, usd, { data }] = [await access.order(), token.address, registry];
    const permit = { value: 0n, deadline: 0n, v: 0, r: zeroHash, s: zeroHash };
    const settings = { accessibility: 2, fungibleConnections: true, maxConnections: 0 };
    for (const call of [
      data.join(order),
      data.joinWithPermit(order, permit),
      data.changeRole(order),
      data.connect(id, usd, 1, 0n),
      data.trust(id, usd),
      data.topUp(id, alice, 1n, order.termsHash),
      data.renew(id, 1n, order.termsHash),
      data.disconnect(id, alice),
      data.remove(id, alice, usd, 0n),
      data.act(id, alice, 5, 0n, 0n),
      data.settle(id, [alice]),
      data.collect(id, [], usd, bob),
      data.withdrawEarnings(id, usd, 0n, bob),
      data.withdrawCredit(usd, 0n, bob),
      data.depositBond(usd, 0n),
      data.withdrawBond(usd, 0n, bob),
      data.wrap(usd, 1n, { uri: "", settings, roles: [], modules: [] }),
      data.unwrap(id, bob),
    ]) {
      await token.by(deployer).setHook(registry.address, call);
      await refused(registry.by(bob).join(order), "ReentrancyGuardReentrantCall");
    }
  });
});

describe("a permit", () => {
  async function permitted(owner, value) {
    const token = await chain.deploy("DemoDollar");
    await token.by(owner).mint(owner, 10_000n);
    const deadline = chain.now() + DAY;
    const fields = (...pairs) =>
      pairs.map((pair) => ({ type: pair.split(" ")[0], name: pair.split(" ")[1] }));
    const signature = await chain.rpc("eth_signTypedData_v4", owner, {
      domain: {
        name: "Demo Dollar",
        version: "1",
        chainId: 31_337,
        verifyingContract: token.address,
      },
      types: {
        EIP712Domain: fields(
          "string name",
          "string version",
          "uint256 chainId",
          "address verifyingContract",
        ),
        Permit: fields(
          "address owner",
          "address spender",
          "uint256 value",
          "uint256 nonce",
          "uint256 deadline",
        ),
      },
      primaryType: "Permit",
      message: {
        owner,
        spender: registry.address,
        value: String(value),
        nonce: "0",
        deadline: String(deadline),
      },
    });
    const { v, r, s } = parseSignature(signature);
    const access = await open(oneTime({ currency: token.address }));
    const permit = { value, deadline, v: Number(v), r, s };
    const data = registry.data.joinWithPermit(await access.order(), permit);
    return {
      ...access,
      token,
      permit,
      submit: (from) => chain.send(from, { to: registry.address, abi: token.abi, data }),
    };
  }

  it("approves and joins in one transaction, for its signer only", async () => {
    const { token, submit, isConnected } = await permitted(alice, 3_000n);
    await refused(submit(stranger), "ERC20InsufficientAllowance");
    await submit(alice);
    assert.deepEqual(
      [
        await isConnected(alice),
        await token.read.balanceOf(alice),
        await token.read.allowance(alice, registry.address),
      ],
      [true, 7_000n, 0n],
    );
  });

  it("still joins if someone submits it first", async () => {
    const { token, permit, submit, isConnected } = await permitted(alice, 3_000n);
    await token
      .by(stranger)
      .permit(alice, registry.address, permit.value, permit.deadline, permit.v, permit.r, permit.s);
    await submit(alice);
    assert.deepEqual([await isConnected(alice), await token.read.balanceOf(alice)], [true, 7_000n]);
  });

  it("joins nobody if it is too small or has expired", async () => {
    await refused((await permitted(alice, 2_999n)).submit(alice), "ERC20InsufficientAllowance");
    const late = await permitted(alice, 3_000n);
    await chain.skip(DAY + 1n);
    await refused(late.submit(alice), "ERC20InsufficientAllowance");
  });

  for (const [title, name] of [
    ["has none", "FalseToken"],
    ["takes any and approves nothing", "PhantomPermitToken"],
  ]) {
    it(`falls back to the caller's own allowance in a token that ${title}`, async () => {
      const token = await deployToken(name);
      const access = await open(oneTime({ currency: token.address }));
      const permit = { value: 3_000n, deadline: chain.now(), v: 27, r: zeroHash, s: zeroHash };
      const data = registry.data.joinWithPermit(await access.order(), permit);
      const submit = (from) => chain.send(from, { to: registry.address, abi: token.abi, data });
      await token.by(stranger).mint(stranger, 3_000n);
      await refused(submit(stranger), "ERC20InsufficientAllowance");
      await submit(alice);
      assert.equal(await access.earnings(), 3_000n);
    });
  }
});
