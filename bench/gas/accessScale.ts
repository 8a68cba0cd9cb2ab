import { parseEther } from "viem";

import {
  estimateIsConnected,
  joinFromCrowd,
  monthIn,
  openAccess,
} from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { getAccess, join, leave, withdrawEarnings } from "@/lib/access";
import { ETH } from "@/lib/chain/call";

const SIZES = [10, 10_000];

/** The same four calls by the same accounts, on an access of each size. */
export async function measure(bench: Bench): Promise<void> {
  const { client, record, send } = bench;
  const [deployer, holder, account] = bench.accounts;
  const contracts = await bench.deployModule(accessModule);
  const crowd = await bench.deploy("Crowd");
  const price = parseEther("0.01");

  for (const size of SIZES) {
    const order = await openAccess(bench, contracts, monthIn(ETH, price));
    for (const call of joinFromCrowd(crowd, order, size)) await send(deployer, call);
    const members = (await getAccess(client, order))?.connections;
    if (members !== size) throw new Error(`The access has ${members} members, not ${size}.`);

    record(`join-among-${size}`, await send(account, join(order)));
    record(`is-connected-among-${size}`, await estimateIsConnected(bench, order, account));
    record(`leave-among-${size}`, await send(account, leave({ ...order, account })));
    const part = withdrawEarnings({ ...order, currency: ETH, amount: price, to: holder });
    record(`withdraw-among-${size}`, await send(holder, part));
  }
}
