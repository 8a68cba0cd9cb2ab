import { maxUint128, parseUnits, type Address, type TransactionReceipt } from "viem";

import { monthIn, openAccess } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { join } from "@/lib/access";
import { fundCall } from "@/lib/relay/fundCall";
import { relayCall } from "@/lib/relay/relayCall";
import { registryDomain, SIGNED_CALL_TYPES } from "@/lib/relay/typedData";
import { HOUR } from "@/lib/text/format";
import { deployUsdc } from "@/test/support/usdc";

/** A member with Circle's USDC and no allowance signs a join and its payment. Another account sends. */
export async function measure(bench: Bench): Promise<void> {
  const { client } = bench;
  const [deployer, , first, second, relayer] = bench.accounts;
  const contracts = await bench.deployModule(accessModule);
  const usdc = await deployUsdc({ wallet: bench.walletOf(deployer), client });
  for (const member of [first, second]) await usdc.mint(member, parseUnits("1000", 6));
  // Those were mined by the real clock.
  bench.skip(HOUR);
  const call = join(await openAccess(bench, contracts, monthIn(usdc.address, parseUnits("10", 6))));

  /** As `signCall`, with a fixed nonce of the same length: a random one would change the calldata's gas. */
  async function joinSigned(account: Address): Promise<TransactionReceipt> {
    const wallet = bench.walletOf(account);
    const { currency, amount: maxCost } = call.spend!;
    const once = { nonce: maxUint128, deadline: (await client.getBlock()).timestamp + HOUR };
    const message = { account, payer: account, currency, maxCost, data: call.data, ...once };
    const signature = await wallet.signTypedData({
      domain: registryDomain(contracts, await wallet.getChainId()),
      types: SIGNED_CALL_TYPES,
      primaryType: "SignedCall",
      message,
    });
    const signed = await fundCall(wallet, {
      contracts,
      signed: { message, signature },
      method: "authorization",
    });
    return bench.send(relayer, relayCall({ contracts, signed }));
  }

  await joinSigned(first);
  bench.record("join-signed", await joinSigned(second));
}
