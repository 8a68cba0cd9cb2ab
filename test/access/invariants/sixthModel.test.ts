// PledgeModel follows "Writing a sixth model" in docs/models.md, and nothing else knows of it.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeAbiParameters } from "viem";

import { getOffer } from "@/lib/access";

import { DAY, ETH, percentFee, refused, setUpAccess } from "../setup";

const w = await setUpAccess();
const { chain, registry, contracts, alice, bob, agent, taxman, broker } = w;
const model = await chain.deploy("PledgeModel");

function pledge({ visits = 3, currency = ETH } = {}) {
  const config = encodeAbiParameters([{ type: "uint8" }], [visits]);
  const raw = { model: model.address, currency, price: 1_000n, rate: 0n, deposit: 0n, config };
  const dates = { duration: Number(30n * DAY), maxAdvance: 0 };
  return { model: "custom", currency, raw: { ...raw, ...dates, agent } };
}

async function accept(access) {
  await registry.by(agent).acceptTerms(access.id, 1, (await access.offer()).termsHash, 0n);
  return access;
}

const visit = (access, member, from = agent) => access.act(from, member, "custom");

describe("a sixth trust model", () => {
  it("needs no registration, checks its own terms and describes them", async () => {
    await refused(w.open(pledge({ visits: 0 })), "InvalidTerms", "visits");
    const access = await w.open(pledge());
    const { dueNow, modelAddress, details } = JSON.parse(await registry.read.terms(access.id, 1));
    // The registry does not pass on an unknown model's text, so a client asks the model.
    assert.deepEqual([dueNow, modelAddress, details], ["1000", model.address, {}]);
    const [stored] = await registry.read.getTerms(access.id, 1, 1);
    assert.deepEqual(JSON.parse(await model.read.describe(stored)), { visits: 3 });

    const offer = await getOffer(chain.client, { contracts, accessId: access.id, role: 1 });
    assert.deepEqual([offer.terms, offer.awaitsOperator], [pledge(), true]);
    await refused(access.join(alice), "AgentHasNotAccepted", agent);
  });

  it("runs its own move to the end, for a client that knows only the draft", async () => {
    const access = await accept(await w.open(pledge()));
    const changes = await w.watch(access);
    await registry.by(alice).connect(access.id, alice, 1, 0n);
    await registry.by(alice, 1_000n).trust(access.id, alice);
    assert.deepEqual(await changes(), { alice: -1_000n });

    await refused(visit(access, alice, alice), "NotYourMove");
    for (const share of [333n, 333n, 334n]) {
      assert.equal(await access.isConnected(alice), true);
      await chain.skip(DAY);
      await visit(access, alice);
      assert.deepEqual(await changes(), { aliceCredit: share });
    }
    assert.equal(await access.status(alice), "completed");
    assert.equal((await access.info()).connections, 0);
  });

  it("gets deadlines, tokens, fees and removal from the registry", async () => {
    const { address: currency } = await w.deployToken();
    const fees = [percentFee(taxman, 2_000n, "additive"), percentFee(broker, 1_000n, "deductive")];
    const modules = [await w.rates(...fees)];
    const access = await accept(await w.open(pledge({ visits: 4, currency }), { modules }));
    const changes = await w.watch(access);
    for (const member of [alice, bob]) {
      await access.join(member);
      await visit(access, member);
    }
    const joined = { alice: -1_200n, bob: -1_200n, taxmanCredit: 400n };
    assert.deepEqual(await changes(), { ...joined, aliceCredit: 250n, bobCredit: 250n });

    // The holder returns the tax on the 750 that is still held.
    await access.remove(bob, 1_000n);
    assert.deepEqual(await changes(), { holder: -150n, bobCredit: 900n });

    await access.leave(alice);
    await chain.skip(30n * DAY - 1n);
    await access.settle(alice);
    assert.deepEqual(await changes(), {});
    await chain.skip(1n);
    await access.collect(alice);
    assert.deepEqual(await changes(), { holder: 675n, brokerCredit: 75n });
    assert.equal((await access.info()).unsettled, 0);
  });
});
