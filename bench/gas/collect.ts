import { getAddress, keccak256, parseEther, slice, toHex } from "viem";

import { attachFees, openAccess, percentFee, streamIn } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { collectEarnings, join, type JoinOrder } from "@/lib/access";
import { DAY } from "@/lib/text/format";

const STREAMS = 100;

/** The holder settles every stream ten days in, and withdraws, in one transaction. */
export async function measure(bench: Bench): Promise<void> {
  const { record, send } = bench;
  const [, holder, ...others] = bench.accounts;
  const accounts = Array.from({ length: STREAMS }, (_, index) =>
    getAddress(slice(keccak256(toHex(index)), 12)),
  );
  const contracts = await bench.deployModule(accessModule);
  const currency = await bench.deployToken([holder, ...accounts], contracts.AccessRegistry);

  async function collect(id: string, order: JoinOrder): Promise<void> {
    for (const account of accounts)
      await send(account, join({ ...order, amount: parseEther("300") }));
    bench.skip(10n * DAY);
    const all = collectEarnings({ ...order, accounts, currency, to: holder });
    record(id, (await send(holder, all)).gasUsed / BigInt(STREAMS));
  }

  await collect("collect-per-stream", await openAccess(bench, contracts, streamIn(currency)));
  const shared = await openAccess(bench, contracts, streamIn(currency));
  const fees = others.slice(0, 4).map((recipient) => percentFee(recipient, 250n));
  await collect("collect-per-stream-four-fees", await attachFees(bench, shared, fees));
}
