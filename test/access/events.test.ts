// The indexer rebuilds every list and history from these, so their amounts must be the true ones.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { STATUSES } from "@/lib/access";
import { ACTIONS } from "@/lib/trust";

import { DAY, ETH, oneTime, operated, percentFee, setUpAccess, stream } from "./setup";

const { chain, registry, open, rates, holder, alice, bob, agent, taxman, broker } =
  await setUpAccess();

/** Asserts that a receipt has exactly these events of one name, each with at least these arguments. */
function emitted(receipt, name, ...expected) {
  const found = receipt.events(name);
  assert.deepEqual(
    found,
    expected.map((args, i) => ({ ...found[i], ...args })),
    name,
  );
}

describe("events", () => {
  it("account for every unit of a stream with fees, from the join to the last withdrawal", async () => {
    const fees = [percentFee(taxman, 1_000n, "additive"), percentFee(broker, 500n, "deductive")];
    const access = await open(stream(), { modules: [await rates(...fees)] });
    const [accessId, start] = [access.id, Number(chain.now())];

    const joined = await access.join(alice, { fees: 700n });
    emitted(joined, "FeesChanged", { accessId, fees });
    emitted(joined, "FeePaid", { account: alice, recipient: taxman, amount: 700n, additive: true });
    emitted(joined, "Joined", {
      accessId,
      account: alice,
      role: 1,
      version: 1,
      start,
      end: start + 7 * 86_400,
      paid: 7_000n,
      earned: 0n,
    });

    await chain.skip(2n * DAY);
    const removed = await access.remove(alice);
    const [action, status] = [ACTIONS.indexOf("remove"), STATUSES.indexOf("removed")];
    emitted(removed, "ConnectionUpdated", {
      action,
      status,
      paid: 0n,
      earned: 1_900n,
      returned: 5_000n,
      end: start + 2 * 86_400,
    });
    emitted(removed, "FeePaid", { recipient: broker, amount: 100n, additive: false });
    emitted(removed, "HolderRefunded", { account: alice, currency: ETH, amount: 500n });
    emitted(
      removed,
      "Credited",
      { account: broker, amount: 100n },
      { account: alice, amount: 5_000n },
      { account: alice, amount: 500n },
    );
    emitted(await access.collect(), "EarningsWithdrawn", { accessId, to: holder, amount: 1_400n });
    emitted(await registry.by(alice).withdrawCredit(ETH, 5_500n, bob), "CreditWithdrawn", {
      account: alice,
      to: bob,
      amount: 5_500n,
    });
  });

  it("follow an operator's bond, acceptance, cover and commission", async () => {
    const access = await open(operated(agent), { bond: null });
    const { termsHash } = await access.offer();
    emitted(await registry.by(agent, 900n).depositBond(ETH, 900n), "BondDeposited", {
      agent,
      amount: 900n,
    });
    emitted(await registry.by(agent).acceptTerms(access.id, 1, termsHash, 850n), "TermsAccepted", {
      agent,
      version: 1,
      coverLimit: 850n,
    });
    emitted(await access.join(alice), "CoverReserved", { account: alice, agent, amount: 800n });

    const released = await access.act(agent, alice, "release", 3_700n);
    emitted(released, "AgentPaid", { agent, amount: 185n });
    emitted(released, "PhaseChanged", { held: 300n, clock: Number(chain.now() + 17n * DAY) });
    await chain.skip(17n * DAY);
    emitted(await access.settle(alice), "CoverReleased", {
      toMember: 0n,
      toHolder: 300n,
      freed: 500n,
    });
    emitted(await registry.by(agent).withdrawAcceptance(access.id, 1), "AcceptanceWithdrawn", {
      agent,
      version: 1,
    });
    emitted(await registry.by(agent).withdrawBond(ETH, 600n, bob), "BondWithdrawn", {
      agent,
      to: bob,
      amount: 600n,
    });
  });

  it("show a renewal under new terms as a payment, and not as a second connection", async () => {
    const access = await open(stream());
    await access.join(alice);
    await access.setRole({ terms: oneTime() });
    await chain.skip(DAY);
    const renewed = await access.renew(alice);
    emitted(renewed, "Connected");
    emitted(renewed, "Joined", {
      version: 2,
      start: Number(chain.now() + 6n * DAY),
      paid: 3_000n,
      earned: 3_000n,
    });
    emitted(renewed, "EarlierTermsSettled", { currency: ETH, earned: 1_000n, returned: 0n });
  });

  it("follow requests and invitations, which are not connections", async () => {
    const { id } = await open(oneTime());
    const asked = await registry.by(alice).connect(id, alice, 1, 0n);
    emitted(asked, "Requested", { account: alice, role: 1, version: 1 });
    emitted(asked, "Connected");
    emitted(
      await registry.by(holder).invite(id, 1, [alice, bob]),
      "Invited",
      { account: alice },
      { account: bob },
    );
    const declined = await registry.by(holder).disconnect(id, alice);
    emitted(declined, "RequestDropped", { account: alice, status: STATUSES.indexOf("declined") });
    emitted(declined, "InvitationsRevoked", { account: alice });
    emitted(declined, "Disconnected");
  });
});
