import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { setUpSales } from "@/test/sales/setup";
import { deployUsdc } from "@/test/support/usdc";

import { DAY, deposit, ETH, oneTime } from "../access/setup";

// The build defines this.
globalThis.BUILT_IN_ADDRESSES = {};
const sdk = await import("@/sdk/src/index");
const { chain, client, contracts, sell, walletOf, deployer, stranger } = await setUpSales();

describe("an account with USDC and no ETH", () => {
  it("joins, renews, leaves and withdraws, while another account sends", async () => {
    const usdc = await deployUsdc({ wallet: walletOf(deployer), client });
    const currency = usdc.address;
    const member = walletOf(privateKeyToAccount(generatePrivateKey()));
    const account = member.account.address;
    await usdc.mint(account, 20_000n);
    await chain.skip(DAY);
    const access = await sell([{ terms: oneTime({ currency }) }, { terms: deposit({ currency }) }]);
    const mine = { ...access.ref, account };

    /** Gives the member's USDC afterwards. */
    async function relayed(call) {
      const signed = await sdk.signCall(member, { contracts, call });
      await sdk.send(walletOf(stranger), sdk.relayCall({ contracts, signed }));
      return chain.balance(currency, account);
    }

    const offer = await sdk.getOffer(client, { ...access.ref, role: 1 });
    assert.equal(await relayed(sdk.join({ ...access.ref, offer })), 17_000n);
    const connection = await sdk.getConnection(client, mine);
    assert.equal(await relayed(sdk.renew({ ...access.ref, offer, connection })), 14_000n);
    const { state } = await sdk.getConnection(client, mine);
    assert.equal(state.end - state.start, 60n * DAY);

    const stay = await sdk.getOffer(client, { ...access.ref, role: 2 });
    assert.equal(await relayed(sdk.join({ ...access.ref, offer: stay, number: 1 })), 7_000n);
    await relayed(sdk.leave(mine));
    assert.equal((await sdk.checkAccess(client, mine)).role, 2);

    // The stay and its review pass in silence, and the deposit becomes a credit.
    await chain.skip(14n * DAY);
    const accounts = [{ account, number: 1 }];
    await sdk.send(walletOf(stranger), sdk.settleConnections({ ...access.ref, accounts }));
    const amount = await sdk.getCredit(client, { contracts, account, currency });
    const withdrawal = sdk.withdrawCredit({ contracts, currency, amount, to: account });
    assert.equal(await relayed(withdrawal), 9_000n);

    assert.equal((await sdk.checkAccess(client, mine)).connected, false);
    assert.equal(await chain.balance(ETH, account), 0n);
    assert.equal(await client.getTransactionCount({ address: account }), 0);
  });
});
