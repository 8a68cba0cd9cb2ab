import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, ETH, oneTime, percentFee, refused, setUpAccess, stream } from "./setup";

const {
  chain,
  registry,
  open,
  watch,
  deployToken,
  rates,
  addressList,
  deployer,
  holder,
  alice,
  bob,
  taxman,
  stranger,
} = await setUpAccess();
const ask = ({ id }, account, startTime = 0n) =>
  registry.by(account).connect(id, account, 1, startTime);
const trust = ({ id }, account, value = 3_000n) => registry.by(account, value).trust(id, account);
const dueNow = async ({ id }) => JSON.parse(await registry.read.terms(id, 1)).dueNow;
const attach = ({ id }, { address }) =>
  registry.by(holder).registerModule(id, { name: "", module: address, isMutable: true });
const RICH = {
  list: [{ kind: "ethBalance", target: ETH, id: 0n, minimum: 1n }],
  required: 0,
  continuous: false,
};

describe("a request", () => {
  it("takes no seat, and becomes a connection once it is approved and paid", async () => {
    const access = await open(oneTime(), {
      settings: { accessibility: "protected", maxConnections: 1 },
    });
    for (const account of [alice, bob]) await ask(access, account);
    assert.deepEqual(
      [await access.status(alice), (await access.info()).connections],
      ["requested", 0],
    );
    assert.deepEqual(
      [await access.isConnected(alice), await registry.read.getConnections(access.id)],
      [false, []],
    );
    await refused(trust(access, alice), "NotInvited");

    await registry.by(holder).invite(access.id, 1, [alice, bob]);
    await chain.skip(DAY);
    await trust(access, alice);
    assert.equal((await access.connection(alice)).end, chain.now() + 30n * DAY);
    await refused(trust(access, bob), "AccessFull");
    await refused(trust(access, alice), "NoRequest");
    await refused(ask(access, alice), "AlreadyConnected");
  });

  it("can be dropped by either side, and by nobody else", async () => {
    const access = await open(oneTime());
    for (const account of [alice, bob]) await ask(access, account);
    await refused(registry.by(stranger).disconnect(access.id, alice), "NotAParty");
    await access.leave(alice);
    await registry.by(holder).disconnect(access.id, bob);
    assert.deepEqual(
      [await access.status(alice), await access.status(bob)],
      ["cancelled", "declined"],
    );
    await refused(trust(access, bob), "NoRequest");
    await ask(access, bob);
    await trust(access, bob);
    assert.equal((await access.info()).rosterLength, 2);
  });

  it("can be dropped without the risk of removing one who has just joined", async () => {
    const access = await open(oneTime());
    for (const account of [alice, bob, stranger]) await ask(access, account);
    await refused(registry.by(bob).dropRequest(access.id, alice), "NotAParty");
    await registry.by(alice).dropRequest(access.id, alice);
    await registry.by(holder).dropRequest(access.id, bob);
    await refused(registry.by(holder).dropRequest(access.id, bob), "NoConnection");
    await trust(access, stranger);
    await refused(registry.by(holder).dropRequest(access.id, stranger), "AlreadyJoined");
    assert.deepEqual(await Promise.all([alice, bob, stranger].map((one) => access.status(one))), [
      "cancelled",
      "declined",
      "open",
    ]);
  });

  it("keeps its role and its booked start, whatever the holder's connect says", async () => {
    const terms = oneTime({ maxAdvance: 20n * DAY });
    const access = await open(terms, { more: [{ id: 2, terms: { ...terms, duration: 1n } }] });
    const start = chain.now() + 10n * DAY;
    await refused(ask(access, alice, 2n ** 40n + start), "StartTooFarAhead");
    await ask(access, alice, start);
    await registry.by(holder).connect(access.id, alice, 2, start + DAY);
    await trust(access, alice);
    const connection = await access.connection(alice);
    assert.deepEqual([connection.role, connection.start], [1, start]);
  });

  it("has every entry check repeated when it is paid", async () => {
    const [token, list] = [
      await deployToken("PlainToken", ["PASS", 0]),
      await addressList(false, []),
    ];
    const proofs = {
      ...RICH,
      list: [{ kind: "erc20Balance", target: token.address, id: 0n, minimum: 10n ** 40n }],
    };
    const access = await open(oneTime(), { role: { proofs }, modules: [list] });
    await refused(ask(access, stranger), "ProofsFailed");
    await ask(access, alice);

    await token.by(alice).transfer(bob, 1n);
    await refused(trust(access, alice), "ProofsFailed");
    await list.by(deployer).add([alice]);
    await refused(trust(access, alice), "RefusedByModule");
    await access.setSettings({ accessibility: "private" });
    await refused(trust(access, alice), "AccessIsPrivate");
  });

  it("outlives changes to what it did not pin", async () => {
    const access = await open(oneTime());
    await ask(access, alice);
    await access.setRole({ name: "Renamed", maxConnections: 5 });
    await access.setSettings({ maxConnections: 9 });
    await registry.by(holder).setMetadataUri(access.id, "ipfs://new");
    await trust(access, alice);
    assert.equal(await access.isConnected(alice), true);
  });

  it("shows the fees that it pinned, so that a module cannot show low ones and charge high", async () => {
    const high = percentFee(taxman, 5_000n, "additive");
    const tax = await rates(high);
    const access = await open(oneTime(), { modules: [tax] });
    await ask(access, alice);
    await tax.set();
    assert.equal(await dueNow(access), "4500");
    await access.leave(alice);
    assert.equal(await dueNow(access), "3000");
  });
});

describe("a change just before a payment is mined", () => {
  const CHANGES = {
    "a higher price": (access) =>
      access.setRole({ terms: oneTime({ currency: access.currency, price: 3_001n }) }),
    "a shorter duration": (access) =>
      access.setRole({ terms: oneTime({ currency: access.currency, duration: DAY }) }),
    "another currency": async (access) =>
      access.setRole({ terms: oneTime({ currency: (await deployToken()).address }) }),
    "another model": (access) =>
      access.setRole({
        terms: stream({ currency: access.currency, minimum: 3_000n, period: 30n * DAY }),
      }),
    "new proofs": (access) => access.setRole({ proofs: RICH }),
    "the fungible flag": (access) => access.setSettings({ fungibleConnections: false }),
    "a new fee module": async (access) =>
      attach(access, await rates(percentFee(taxman, 1n, "additive"))),
    "a new fee in its module": (_, tax) => tax.set(percentFee(taxman, 2n, "deductive")),
    "a module that is taken away": (access) => registry.by(holder).deregisterModule(access.id, 1n),
  };
  for (const [title, change] of Object.entries(CHANGES)) {
    it(`makes a join, a renewal and a request fail, and nothing is paid: ${title}`, async () => {
      const tax = await rates(percentFee(taxman, 1n, "deductive"));
      const access = await open(oneTime({ currency: (await deployToken()).address }), {
        modules: [tax],
      });
      await access.join(bob);
      await ask(access, alice);
      const order = await access.order();
      const changes = await watch(access);
      await change(access, tax);

      await refused(registry.by(alice).join(order), "TermsChanged", access.id, 1);
      await refused(trust(access, alice, 0n), "TermsChanged");
      await refused(
        registry.by(bob).renew(access.id, order.amount, order.termsHash),
        "TermsChanged",
      );
      assert.deepEqual(await changes(), {});
    });
  }

  it("voids a request for good, even if it is changed back", async () => {
    const access = await open(oneTime());
    await ask(access, alice);
    assert.equal((await access.connection(alice)).requestValid, true);
    for (const price of [1n, 3_000n]) await access.setRole({ terms: oneTime({ price }) });
    assert.equal((await access.connection(alice)).requestValid, false);
    await refused(trust(access, alice), "TermsChanged");
    await ask(access, alice);
    for (const fungibleConnections of [false, true])
      await access.setSettings({ fungibleConnections });
    await refused(trust(access, alice), "TermsChanged");
  });
});
