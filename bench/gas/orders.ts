import { erc20Abi, getAddress, keccak256, parseEventLogs, slice, toHex } from "viem";

import { monthIn, openAccess } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { join } from "@/lib/access/join";
import { describeCall } from "@/lib/chain/call";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { carryOutStandingOrders, planStandingOrder } from "@/lib/sales/orders";
import { DAY } from "@/lib/text/format";

const ORDERS = 50;

/** Fifty subscribers of one plan fall due, and one transaction renews them all. */
export async function measure(bench: Bench): Promise<void> {
  const { client, record, send } = bench;
  const accounts = Array.from({ length: ORDERS }, (_, index) =>
    getAddress(slice(keccak256(toHex(index)), 12)),
  );
  const contracts = await bench.deployModule(accessModule);
  const currency = await bench.deployToken(accounts, contracts.AccessRegistry);
  const order = await openAccess(bench, contracts, monthIn(currency), {
    plan: true,
    takesCodes: true,
  });

  for (const account of accounts) {
    await send(account, join(order));
    const call = await planStandingOrder(client, {
      ...order,
      account,
      amount: order.offer.dueNow,
      periods: 12,
    });
    const args = [call.allowance!.spender, call.allowance!.amount] as const;
    await send(
      account,
      describeCall({ address: currency, abi: erc20Abi, functionName: "approve", args }),
    );
    await send(account, call);
  }
  bench.skip(29n * DAY);
  const receipt = await send(
    bench.accounts[0],
    carryOutStandingOrders({ ...order, accounts, gasEach: 200_000n }),
  );
  const renewed = parseEventLogs({
    abi: accessRegistryAbi,
    logs: receipt.logs,
    eventName: "StandingOrderCarriedOut",
  });
  if (renewed.length !== ORDERS) throw new Error(`Only ${renewed.length} orders were carried out.`);
  record("standing-renewal-each", receipt.gasUsed / BigInt(ORDERS));
}
