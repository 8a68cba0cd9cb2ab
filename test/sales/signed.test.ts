import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { hashTypedData, toHex, zeroAddress } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { hardhat } from "viem/chains";

import { join, leave, makeMove, transferAccess, withdrawCredit } from "@/lib/access";
import { fundCall } from "@/lib/relay/fundCall";
import { cancelSignature, relayCall } from "@/lib/relay/relayCall";
import { signCall } from "@/lib/relay/signCall";
import { registryDomain, SIGNED_CALL_TYPES } from "@/lib/relay/typedData";
import { planStandingOrder } from "@/lib/sales/orders";
import { getPermitTerms, signPermit } from "@/lib/tx/permit";
import { contextOf } from "@/lib/tx/send";
import { deploySafe } from "@/test/sdk/safe";
import { deployUsdc } from "@/test/support/usdc";

import { DAY, HOUR, oneTime, refused, stages, stream } from "../access/setup";
import { refusedSaying, setUpSales } from "./setup";

const world = await setUpSales();
const { chain, client, contracts, registry, sell, send, walletOf } = world;
const { deployer, holder, alice, bob, stranger } = world;
const usdc = await deployUsdc({ wallet: walletOf(deployer), client });
for (const account of [alice, bob]) await usdc.mint(account, 10n ** 9n);
await chain.skip(DAY);
const token = chain.contractAt(usdc.address, usdc.abi);
const currency = usdc.address;

const sign = (account, call, more) =>
  signCall(walletOf(account), { contracts, call, deadline: chain.now() + HOUR, ...more });
const relay = (signed, from = stranger) => send(from, relayCall({ contracts, signed }));
const joining = async (access, order) =>
  join({ ...access.ref, offer: await access.offer(), ...order });
const inUsdc = (role) => sell([{ terms: oneTime({ currency }), ...role }]);

describe("a signed join, in Circle's USDC", () => {
  for (const method of ["allowance", "permit", "authorization"]) {
    it(`is paid by the member's ${method}, whoever sends it`, async () => {
      const access = await inUsdc();
      if (method === "allowance") await token.by(alice).approve(registry.address, 3_000n);
      const signed = await sign(alice, await joining(access), { method });
      assert.equal(signed.funding.method, method);
      await relay(signed);
      assert.deepEqual(await access.changes(), { alice: -3_000n, earnings: 3_000n });
      assert.deepEqual([await access.admits(alice), await access.admits(stranger)], [true, false]);
    });

    it(`is paid by a third account's ${method}, and the refund is the member's`, async () => {
      const access = await sell([{ terms: stream({ currency }) }]);
      if (method === "allowance") await token.by(bob).approve(registry.address, 7_000n);
      const signed = await sign(alice, await joining(access), { payer: bob });
      await relay(await fundCall(walletOf(bob), { contracts, signed, method }));
      await chain.skip(2n * DAY);
      await relay(await sign(alice, leave({ ...access.ref, account: alice })));
      assert.deepEqual(await access.changes(), { bob: -7_000n, alice: 5_000n, earnings: 2_000n });
    });
  }

  it("takes no third account's allowance without their signature", async () => {
    const access = await inUsdc();
    await token.by(bob).approve(registry.address, 3_000n);
    const signed = await sign(alice, await joining(access), { payer: bob });
    await refused(relay(signed), "InvalidSignature", bob);
    const funding = { method: "allowance", signature: signed.signature };
    await refused(relay({ ...signed, funding }), "InvalidSignature", bob);
    await token.by(bob).approve(registry.address, 0n);
  });

  it("returns what an authorisation brought beyond the cost", async () => {
    const access = await inUsdc({ options: { maxQuantity: 2 } });
    await relay(await sign(alice, await joining(access, { quantity: 1, amount: 5_000n })));
    assert.deepEqual(await access.changes(), { alice: -3_000n, earnings: 3_000n });
  });

  it("costs no more than it names, and nothing in another currency", async () => {
    const access = await inUsdc();
    const call = await joining(access);
    const short = await sign(alice, { ...call, spend: { currency, amount: 2_999n } });
    await refused(relay(short), "CostAboveLimit", 3_000n, 2_999n);
    await refused(relay(await sign(alice, { ...call, spend: undefined })), "OtherCurrency");
  });

  it("works for a Safe, which also withdraws by signature", async () => {
    const owner = privateKeyToAccount(generatePrivateKey());
    const safe = await deploySafe(chain, owner);
    await usdc.mint(safe.address, 7_000n);
    await chain.skip(HOUR);
    const access = await sell([{ terms: stream({ currency }) }]);
    const call = await joining(access);
    const impostor = safe.signedBy(privateKeyToAccount(generatePrivateKey()));
    await refused(relay(await sign(impostor, call)), "InvalidSignature", safe.address);

    const account = safe.signedBy(owner);
    await relay(await sign(account, call));
    assert.equal(await access.admits(safe.address), true);
    await chain.skip(DAY);
    await access.remove(safe.address);
    await relay(
      await sign(account, withdrawCredit({ contracts, currency, amount: 6_000n, to: bob })),
    );
    assert.deepEqual(await access.changes(), { bob: 6_000n, earnings: 1_000n });
  });
});

describe("a signature", () => {
  it("that is replayed, expired or cancelled is refused by name, and moves nothing", async () => {
    const access = await inUsdc();
    const call = await joining(access);
    const [used, expired, cancelled] = [
      await sign(alice, call),
      await sign(alice, call),
      await sign(alice, call),
    ];
    await relay(used);
    await access.leave(alice);
    await access.changes();
    await refusedSaying(relay(used), "SignatureUsed", /works only once/);

    const cancellation = cancelSignature({ contracts, nonce: cancelled.message.nonce });
    await send(bob, cancellation);
    assert.equal(await registry.read.nonceState(alice, cancelled.message.nonce), 0);
    await relay(await sign(alice, cancellation));
    await refusedSaying(relay(cancelled), "SignatureCancelled", /has cancelled/);
    await chain.skip(HOUR + 1n);
    await refusedSaying(relay(expired), "SignatureExpired", /expired on/);
    assert.deepEqual([await access.changes(), await access.admits(alice)], [{}, false]);
  });

  it("by another account, or for another chain, registry or call, is refused", async () => {
    const access = await inUsdc();
    const signed = await sign(alice, await joining(access));
    const domain = registryDomain(contracts, hardhat.id);
    for (const [account, changes] of [
      [bob, {}],
      [alice, { chainId: 1 }],
      [alice, { verifyingContract: contracts.AccessEntries }],
    ]) {
      const signature = await walletOf(account).signTypedData({
        ...{ domain: { ...domain, ...changes }, types: SIGNED_CALL_TYPES },
        ...{ primaryType: "SignedCall", message: signed.message },
      });
      await refusedSaying(relay({ ...signed, signature }), "InvalidSignature", /not signed by/);
    }
    const message = { ...signed.message, data: registry.data.setApprovalForAll(bob, true) };
    await refused(relay({ ...signed, message }), "InvalidSignature", alice);
    assert.deepEqual(await access.changes(), {});
  });

  it("can't pay with an authorisation that was lifted from another order", async () => {
    const access = await inUsdc();
    const call = await joining(access);
    const { funding } = await sign(alice, call, { method: "authorization" });
    const theft = await sign(bob, call, { payer: alice });
    const lifted = relay({ ...theft, funding });
    await refusedSaying(lifted, "AuthorizationIsForAnotherCall", /another order/);

    // With the right nonce beside it, the token finds that the signature is not for that.
    const own = await fundCall(walletOf(alice), { contracts, signed: theft });
    const forged = { ...own.funding, signature: funding.signature };
    await assert.rejects(relay({ ...theft, funding: forged }), /invalid signature/);
    assert.deepEqual([await access.changes(), await access.admits(bob)], [{}, false]);
  });

  it("can't be voided by a stranger who names its signer as the payer in a token of their own", async () => {
    const mine = await sign(alice, await joining(await inUsdc()));
    const { nonce, deadline } = mine.message;
    // Its answer to `balanceOf` is the gas that is left, turned over, so every payment seems to arrive.
    const liar = "0x00000000000000000000000000000000000011a5";
    await chain.rpc("hardhat_setCode", liar, "0x5a195f5260205ff3");
    const roles = [{ terms: oneTime({ currency: liar, price: 1n }) }];
    const call = await joining(await world.mint(roles));
    const message = {
      ...{ account: stranger, payer: alice, currency: liar, maxCost: 1n },
      ...{ data: call.data, nonce, deadline },
    };
    const authorizationNonce = hashTypedData({
      ...{ domain: registryDomain(contracts, hardhat.id), types: SIGNED_CALL_TYPES },
      ...{ primaryType: "SignedCall", message },
    });
    const funding = { method: "authorization", authorizationNonce };
    await relay({ message, signature: "0x", funding });
    assert.equal(await registry.read.nonceState(alice, nonce), 0);
    await relay(mine);
  });

  it("of a third payer's authorisation can be cancelled by that payer", async () => {
    const signed = await sign(alice, await joining(await inUsdc()), { payer: bob });
    const funded = await fundCall(walletOf(bob), { contracts, signed, method: "authorization" });
    await send(bob, cancelSignature({ contracts, nonce: signed.message.nonce }));
    await refused(relay(funded), "SignatureCancelled", bob, signed.message.nonce);
  });

  it("gives its sender none of the signer's rights, and can't hold another", async () => {
    const access = await inUsdc();
    const transfer = transferAccess({ ...access.ref, from: holder, to: bob });
    await refused(relay(await sign(alice, transfer), holder), "ERC721InsufficientApproval");
    const inner = relayCall({ contracts, signed: await sign(holder, transfer) });
    await refused(relay(await sign(alice, inner)), "NestedSignedCall");
    await relay(await sign(holder, transfer));
    assert.equal(await registry.read.ownerOf(access.id), bob);
  });
});

describe("a signed call", () => {
  it("that gives a standing order with a permit has its allowance, or reverts, at any gas limit", async () => {
    const access = await inUsdc();
    await relay(await sign(alice, await joining(access)));
    const order = { ...access.ref, account: alice, amount: 3_000n, periods: 2 };
    const call = await planStandingOrder(client, { ...order, offer: await access.offer() });
    const { spender } = call.allowance;
    const context = contextOf(walletOf(alice));
    const terms = await getPermitTerms(context, spender, call.allowance);
    const lasting = { ...terms, deadline: chain.now() + HOUR };
    const permit = await signPermit(context, lasting, spender, call.allowance);
    const signed = await sign(alice, { ...call, data: call.withPermit(permit) });

    const request = relayCall({ contracts, signed });
    let gas = 120_000;
    const fails = () =>
      chain.send(stranger, { ...request, gas: toHex(gas) }).then(
        () => false,
        () => true,
      );
    while (gas < 400_000 && (await fails())) gas += 1_000;
    assert.equal(await token.read.allowance(alice, spender), 6_000n, `with ${gas} gas`);

    // A permit that someone has used already is still no obstacle.
    await relay(await sign(alice, { ...call, data: call.withPermit(permit) }));
  });

  it("in ETH is paid by its sender, and its model sees the signer", async () => {
    const access = await sell([{ terms: stages() }]);
    await relay(await sign(alice, await joining(access), { payer: zeroAddress }));
    async function move(account, move, more) {
      const [connection] = await access.holdings(alice);
      return relay(await sign(account, makeMove({ ...access.ref, connection, move, ...more })));
    }
    await move(holder, "deliver");
    await refused(move(bob, "approve"), "NotYourMove");
    await move(alice, "dispute");
    await move(alice, "offer", { amount: 500n });
    await move(holder, "accept", { amount: 500n });
    assert.deepEqual(await access.changes(), {
      ...{ stranger: -2_000n, aliceCredit: 500n, earnings: 1_500n },
    });
  });

  it("is paid in any token with ERC-3009", async () => {
    const other = await chain.deploy("AuthorizedToken");
    await other.by(alice).mint(alice, 3_000n);
    const access = await sell([{ terms: oneTime({ currency: other.address }) }]);
    await relay(await sign(alice, await joining(access), { method: "authorization" }));
    assert.deepEqual(await access.changes(), { alice: -3_000n, earnings: 3_000n });
  });
});
