import assert from "node:assert/strict";
import { describe, it } from "node:test";

import {
  encodeAbiParameters,
  encodeFunctionData,
  parseAbi,
  parseAbiParameters,
  toFunctionSelector,
  toHex,
  zeroAddress,
} from "viem";

import { addresses } from "../modules/setup";
import {
  DAY,
  deposit,
  ETH,
  flatFee,
  oneTime,
  operated,
  percentFee,
  refused,
  setUpAccess,
  stages,
  stream,
} from "./setup";

const {
  chain,
  registry,
  open,
  watch,
  deployToken,
  rates,
  deployer,
  holder,
  alice,
  bob,
  agent,
  taxman,
  broker,
} = await setUpAccess();

async function charging(terms, ...fees) {
  const tax = await rates(...fees);
  const access = await open(terms, { modules: [tax] });
  return { ...access, tax, changes: await watch(access) };
}

describe("an additive fee", () => {
  it("goes on top of the original amount, and not of other fees", async () => {
    const access = await charging(
      oneTime(),
      flatFee(broker, 500n, "additive"),
      percentFee(taxman, 800n, "additive"),
      percentFee(taxman, 200n, "additive"),
    );
    assert.equal((await access.offer()).dueNow, 3_800n);
    await refused(access.join(alice), "WrongValue", 3_000n, 3_800n);
    await access.join(alice, { fees: 800n });
    await access.renew(alice, { fees: 800n });
    assert.deepEqual(await access.changes(), {
      alice: -7_600n,
      earnings: 6_000n,
      brokerCredit: 1_000n,
      taxmanCredit: 600n,
    });
  });

  it("rounds up once, on the running total", async () => {
    const access = await charging(stream({ minimum: 1n }), percentFee(taxman, 1_000n, "additive"));
    await access.join(alice, { fees: 1n });
    for (const [amount, fees] of [
      [1n, 0n],
      [8n, 0n],
      [1n, 1n],
      [9n, 0n],
    ])
      await access.topUp(bob, alice, amount, { fees });
    assert.deepEqual(await access.changes(), { alice: -2n, bob: -20n, taxmanCredit: 2n });
  });

  it("is not charged on a security deposit, but is on the rest of a price and on each stage", async () => {
    const tax = percentFee(taxman, 1_000n, "additive");
    await (await charging(deposit(), tax)).join(alice, { fees: 500n });
    await (await charging(deposit({ dueTo: "holder" }), tax)).join(alice, { fees: 700n });
    const job = await charging(stages(), tax);
    await job.join(alice, { fees: 200n });
    await job.act(holder, alice, "deliver");
    await job.act(alice, alice, "approve", 0n, { payment: 6_000n, fees: 600n });
    await chain.skip(10n * DAY);
    await job.act(alice, alice, "settle");
    assert.deepEqual(await job.changes(), { alice: -2_800n, earnings: 2_000n, taxmanCredit: 800n });
  });

  it("is kept by its recipient, and a holder who removes the member returns its unused share", async () => {
    const access = await charging(
      oneTime(),
      percentFee(taxman, 1_000n, "additive"),
      percentFee(broker, 5_000n, "deductive"),
    );
    await access.join(alice, { fees: 300n });
    await chain.skip(10n * DAY);
    await access.changes();
    await access.remove(alice, 5_000n);
    assert.deepEqual(await access.changes(), {
      aliceCredit: 2_200n,
      earnings: -1_500n,
      holder: -700n,
    });
  });

  for (const [title, terms, fees, refund] of [
    ["a stream", stream(), 700n, 5_500n],
    ["a stage", stages(), 200n, 2_200n],
    ["a security deposit", deposit(), 500n, 6_400n],
    ["the rest of a price", deposit({ dueTo: "holder" }), 700n, 6_600n],
    ["an operator's payment", operated(agent), 400n, 4_400n],
    ["a lifetime access", oneTime({ duration: 0n }), 300n, 3_300n],
  ]) {
    it(`comes back on a removal, with the unearned part of ${title}`, async () => {
      const access = await charging(terms, percentFee(taxman, 1_000n, "additive"));
      await access.join(alice, { fees });
      await chain.skip(2n * DAY);
      await access.remove(alice, 1_000n);
      const { aliceCredit, taxmanCredit } = await access.changes();
      assert.deepEqual([aliceCredit, taxmanCredit], [refund, fees]);
    });
  }
});

describe("a deductive fee", () => {
  it("comes only out of money that reaches the holder, so a refund stays whole", async () => {
    const access = await charging(stream(), percentFee(broker, 1_000n, "deductive"));
    await access.join(alice);
    await chain.skip(2n * DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), {
      alice: -2_000n,
      earnings: 1_800n,
      brokerCredit: 200n,
    });
  });

  it("is flat once for each connection", async () => {
    const access = await charging(oneTime({ price: 300n }), flatFee(broker, 400n, "deductive"));
    await access.join(alice);
    assert.deepEqual(await access.changes(), { alice: -300n, brokerCredit: 300n });
    for (let i = 0; i < 2; i++) await access.renew(alice);
    assert.deepEqual(await access.changes(), { alice: -600n, brokerCredit: 100n, earnings: 500n });
  });

  it("applies in list order across modules, capped at what is left", async () => {
    const modules = [
      await rates(percentFee(taxman, 7_000n, "deductive")),
      await rates(percentFee(broker, 6_000n, "deductive"), flatFee(bob, 5n, "deductive")),
    ];
    const access = await open(oneTime(), { modules });
    const changes = await watch(access);
    await access.join(alice);
    assert.deepEqual(await changes(), { alice: -3_000n, taxmanCredit: 2_100n, brokerCredit: 900n });
  });

  it("comes after an operator's commission, on the original amount", async () => {
    const access = await charging(operated(agent), percentFee(broker, 1_000n, "deductive"));
    await access.join(alice);
    for (const part of [1n, 999n, 3_000n]) await access.act(agent, alice, "release", part);
    assert.deepEqual(await access.changes(), {
      alice: -4_000n,
      agentCredit: 200n,
      brokerCredit: 400n,
      earnings: 3_400n,
    });
  });

  for (const settlements of [1n, 25n]) {
    it(`gives the same totals whether a stream is settled often or once: ${settlements}`, async () => {
      const fees = [
        percentFee(taxman, 333n, "deductive"),
        flatFee(bob, 7n, "deductive"),
        percentFee(broker, 1_250n, "deductive"),
      ];
      const access = await charging(stream({ rate: 101n, period: 100n, minimum: 101n }), ...fees);
      await access.join(alice);
      for (let i = 0n; i < settlements; i++) {
        await chain.skip(100n / settlements);
        await access.settle(alice);
      }
      // Of 101, 3.33% is 3.36 and 12.5% is 12.63.
      assert.deepEqual(await access.changes(), {
        alice: -101n,
        taxmanCredit: 4n,
        bobCredit: 7n,
        brokerCredit: 13n,
        earnings: 77n,
      });
    });
  }
});

describe("a fee schedule", () => {
  it("applies a flat fee only in the currency that it names, and none to a free join", async () => {
    const { address: usd } = await deployToken();
    const fees = [
      flatFee(taxman, 50n, "additive", usd),
      flatFee(broker, 60n, "deductive", usd),
      flatFee(bob, 70n, "additive", ETH),
    ];
    const [inEth, inUsd] = [
      await charging(oneTime(), ...fees),
      await charging(oneTime({ currency: usd }), ...fees),
    ];
    await inEth.join(alice, { fees: 70n });
    await inUsd.join(alice);
    await (await charging(oneTime({ price: 0n }), ...fees)).join(alice);
    assert.deepEqual(await inEth.changes(), { alice: -3_070n, earnings: 3_000n, bobCredit: 70n });
    assert.deepEqual(await inUsd.changes(), {
      alice: -3_050n,
      earnings: 2_940n,
      taxmanCredit: 50n,
      brokerCredit: 60n,
    });
  });

  it("stays pinned when its module changes or goes", async () => {
    const job = await charging(
      stages(),
      percentFee(taxman, 1_000n, "additive"),
      percentFee(broker, 500n, "deductive"),
    );
    await job.join(alice, { fees: 200n });
    await job.tax.set(percentFee(bob, 9_000n, "additive"), percentFee(bob, 9_000n, "deductive"));
    await job.act(holder, alice, "deliver");
    await job.act(alice, alice, "approve", 0n, { payment: 6_000n, fees: 600n });
    await registry.by(holder).deregisterModule(job.id, 1n);
    await job.act(alice, alice, "giveUp");
    assert.deepEqual(await job.changes(), {
      alice: -8_800n,
      taxmanCredit: 800n,
      brokerCredit: 400n,
      earnings: 7_600n,
    });
  });

  it("of the greatest length still lets a member out within one transaction's gas", async () => {
    const modules = [];
    for (let i = 0; i < 8; i++) {
      const recipients = addresses(8, 1_000 + 8 * i);
      modules.push(await rates(...recipients.map((one) => percentFee(one, 100n, "deductive"))));
    }
    const access = await open(stream(), { modules });
    await access.join(alice);
    await chain.skip(2n * DAY);
    const changes = await watch(access);
    await access.leave(alice);
    assert.deepEqual(await changes(), { alice: 5_000n, earnings: 2_000n - 64n * 20n });
  });

  it("is refused, with the module's address, if it is not a list of valid fees", async () => {
    const abi = parseAbi(["function fees(address, uint256)", "function supportsInterface(bytes4)"]);
    const parrot = await chain.deploy("Parrot");
    const teach = (functionName, args, answer) =>
      parrot.by(deployer).teach(encodeFunctionData({ abi, functionName, args }), answer);
    for (const [id, yes] of [
      ["0x01ffc9a7", 1],
      ["0xffffffff", 0],
      [toFunctionSelector(abi[0]), 1],
    ]) {
      await teach("supportsInterface", [id], toHex(yes, { size: 32 }));
    }
    const access = await open(oneTime(), { modules: [parrot] });
    const list = (...fees) =>
      encodeAbiParameters(
        parseAbiParameters(
          "(address recipient, bool additive, bool percent, address currency, uint96 amount)[]",
        ),
        [fees],
      );
    const good = percentFee(taxman, 100n, "additive");

    await teach("fees", [registry.address, access.id], list(good));
    const order = await access.order();
    for (const answer of [
      list(...Array(9).fill(good)),
      list({ ...good, amount: 10_001n }),
      list({ ...good, recipient: zeroAddress }),
      list({ ...good, recipient: registry.address }),
      list(good).slice(0, -64),
      toHex(1, { size: 32 }),
      "0x",
    ]) {
      await teach("fees", [registry.address, access.id], answer);
      await refused(access.offer(), "FeeModuleFailed", parrot.address);
      await refused(registry.by(alice, 3_030n).join(order), "FeeModuleFailed", parrot.address);
    }
  });
});

describe("frozen rates", () => {
  it("are charged from the registry's copy, until the access's modules change", async () => {
    const access = await charging(oneTime(), percentFee(taxman, 1_000n, "additive"));
    await access.tax.by(deployer).renounceOwnership();
    await access.join(alice, { fees: 300n });
    await access.changes();
    // Were the module still asked, its new code would refuse.
    await chain.rpc("hardhat_setCode", access.tax.address, "0x5f5ffd");
    await access.join(bob, { fees: 300n });
    assert.deepEqual(await access.changes(), {
      bob: -3_300n,
      earnings: 3_000n,
      taxmanCredit: 300n,
    });

    const other = await rates(percentFee(broker, 500n));
    const attached = { name: "", module: other.address, isMutable: true };
    await registry.by(holder).alterModule(access.id, 1n, attached);
    await access.join(agent);
    const paid = { agent: -3_000n, earnings: 2_850n, brokerCredit: 150n };
    assert.deepEqual(await access.changes(), paid);
  });

  it("do not freeze the fees of a module beside them", async () => {
    const [fixed, live] = [await rates(percentFee(taxman, 1_000n, "additive")), await rates()];
    await fixed.by(deployer).renounceOwnership();
    const access = await open(oneTime(), { modules: [fixed, live] });
    await access.join(alice, { fees: 300n });
    await live.set(percentFee(broker, 500n, "additive"));
    assert.equal((await access.offer()).dueNow, 3_450n);
  });
});
