import { artifacts } from "hardhat";
import { encodeFunctionData, erc20Abi, type Address, type Hex } from "viem";

import { getMintedAccessId, getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import type { AccessRef } from "@/lib/access/types";
import { describeCall } from "@/lib/chain/call";
import { planStandingOrder } from "@/lib/sales/orders";
import type { RemoteStack } from "@/scripts/stack/remote";

import { mintPublicAccess } from "@/bench/support/accessBench";
import { connectToNode, HOLDER } from "@/bench/web/crowd";

export const PRICE = 10_000_000n;
export const PERIOD = 30n * 86_400n;
const PER_TRANSACTION = 40;

/** Mints a monthly plan, which `size` new accounts join, each with an order for one renewal. */
export async function subscribe(stack: RemoteStack, size: number): Promise<AccessRef> {
  const { node, client, send } = connectToNode(stack);
  const { contracts } = stack.readDeployment();
  const [account, currency] = [HOLDER.address, contracts.DemoDollar!];
  const terms = {
    model: "oneTime",
    currency,
    price: PRICE,
    duration: PERIOD,
    maxAdvance: 2n * PERIOD,
  } as const;
  const minted = await send(account, mintPublicAccess(contracts, terms, { plan: true }));
  const ref = { contracts, accessId: getMintedAccessId(contracts, minted) };
  const offer = await getOffer(client, { ...ref, role: 1 });
  const order = await planStandingOrder(client, {
    ...ref,
    account,
    offer,
    amount: PRICE,
    periods: 1,
  });

  const approve = (spender: Address): { to: Address; data: Hex } => ({
    to: currency,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [spender, PRICE] }),
  });
  const errands = [
    approve(contracts.AccessRegistry),
    join({ ...ref, offer }),
    approve(order.allowance!.spender),
    order,
  ].map(({ to, data }) => ({ target: to, data }));

  const { abi, bytecode } = await artifacts.readArtifact("Subscribers");
  const hash = await node.deployContract({ account, abi, bytecode: bytecode as Hex });
  const address = (await node.getTransactionReceipt({ hash })).contractAddress!;
  for (let left = size; left > 0; left -= PER_TRANSACTION) {
    const args = [BigInt(Math.min(left, PER_TRANSACTION)), currency, 2n * PRICE, errands] as const;
    await send(account, describeCall({ address, abi, functionName: "add", args }));
  }
  return ref;
}
