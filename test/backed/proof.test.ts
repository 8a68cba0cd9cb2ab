import assert from "node:assert/strict";
import { describe, it } from "node:test";

import accessModule from "@/ignition/modules/access";
import { getEligibility, getMintedAccessId, getOffer, join, mintAccess } from "@/lib/access";
import * as backed from "@/lib/backed";
import { send } from "@/lib/tx/send";

import { HOUR, reverts } from "../support/chain";
import { ETH, setUpBacked } from "./setup";

const { chain, nft, usd, mint, sponsor, buyer, pupil } = await setUpBacked();
const [asSponsor, asBuyer, asPupil, , asHolder] = chain.wallets;
const [address, currency] = [nft.address, usd.address];
const deployed = await chain.connection.ignition.deploy(accessModule);
const contracts = Object.fromEntries(
  Object.entries(deployed).map(([name, contract]) => [name, contract.address]),
);

const role = {
  id: 1,
  name: "Saver",
  terms: { model: "oneTime", currency: ETH, price: 0n, duration: 0n, maxAdvance: 0n },
  proofs: {
    list: [{ kind: "backing", target: address, id: BigInt(currency), minimum: 100n }],
    required: 0,
    continuous: true,
  },
};
const settings = { accessibility: "public", fungibleConnections: true, maxConnections: 0 };
const minted = await send(asHolder, mintAccess({ contracts, uri: "", settings, roles: [role] }));
const access = { contracts, accessId: getMintedAccessId(contracts, minted) };
const offer = await getOffer(chain.client, { ...access, role: 1 });

const enter = (wallet) => send(wallet, join({ ...access, offer }));
const isConnected = (account) =>
  deployed.AccessRegistry.read.isConnected([access.accessId, account]);

describe("the backing proof", () => {
  it("opens a role to enough of the named currency, and follows the money", async () => {
    await mint({ currency: ETH, amount: 5000n });
    const locked = await mint({ currency, amount: 60n });
    const id = await mint({ currency, amount: 39n, limit: 1 });
    const { proofs } = await getEligibility(chain.client, { ...access, account: sponsor, role: 1 });
    assert.deepEqual(proofs, [{ passed: false, found: 99n }]);
    await reverts(enter(asSponsor), "ProofsFailed");

    const topUp = () =>
      send(asBuyer, backed.topUpBackedToken({ address, id, currency, amount: 1n }));
    await topUp();
    await enter(asSponsor);
    assert.equal(await isConnected(sponsor), true);

    // An allowance is not backing, and a draw takes it from the owner.
    await send(asSponsor, backed.addAccessor({ address, id, accessor: pupil, allowance: 500n }));
    await reverts(enter(asPupil), "ProofsFailed");
    await send(asPupil, backed.drawFromBackedToken({ address, id, amount: 1n, to: pupil }));
    assert.equal(await isConnected(sponsor), false);
    await topUp();
    assert.equal(await isConnected(sponsor), true);

    await chain.mineAt((await chain.now()) + HOUR);
    for (const token of [locked, id]) {
      await send(
        asSponsor,
        backed.transferBackedToken({ address, id: token, from: sponsor, to: buyer }),
      );
    }
    await enter(asBuyer);
    assert.deepEqual([await isConnected(sponsor), await isConnected(buyer)], [false, true]);

    await send(asBuyer, backed.burnBackedToken({ address, id: locked }));
    assert.equal(
      await backed.getAccountBacking(chain.client, { address, account: buyer, currency }),
      40n,
    );
    assert.equal(await isConnected(buyer), false);
  });
});
