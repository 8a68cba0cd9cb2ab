import { getAddress, keccak256, parseEther, slice, toHex } from "viem";

import { estimateIsConnected, openAccess } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import {
  collectEarnings,
  disconnect,
  getConnection,
  join,
  renew,
  topUp,
  withdrawEarnings,
  type Extension,
  type JoinOrder,
} from "@/lib/access";
import { DAY } from "@/lib/text/format";
import { ETH } from "@/lib/tx/call";

const STREAMS = 100;

export async function measure(bench: Bench): Promise<void> {
  const { client, record, send } = bench;
  const [, holder, first, second] = bench.accounts;
  const crowd = Array.from({ length: STREAMS }, (_, index) =>
    getAddress(slice(keccak256(toHex(index)), 12)),
  );
  const contracts = await bench.deployModule(accessModule);
  const people = [holder, first, second, ...crowd];
  const currency = await bench.deployToken(people, contracts.AccessRegistry);

  async function joinSecond(id: string, order: JoinOrder): Promise<Extension> {
    await send(first, join(order));
    record(id, await send(second, join(order)));
    const connection = await getConnection(client, { ...order, account: second });
    if (!connection) throw new Error(`${id} made no connection.`);
    return { ...order, connection };
  }

  const price = parseEther("0.01");
  const month = { model: "oneTime", price, duration: 30n * DAY, maxAdvance: 0n } as const;
  await joinSecond(
    "join-once-eth",
    await openAccess(bench, contracts, { ...month, currency: ETH }),
  );
  const once = await openAccess(bench, contracts, { ...month, currency });
  record("create-access", once.receipt);
  record("renew-erc20", await send(second, renew(await joinSecond("join-once-erc20", once))));
  record("is-connected", await estimateIsConnected(bench, once, second));
  const part = withdrawEarnings({ ...once, currency, amount: price, to: holder });
  record("withdraw-erc20", await send(holder, part));

  const [rate, amount] = [parseEther("10"), parseEther("300")];
  const daily = { model: "stream", currency, rate, period: DAY, minimum: rate } as const;
  const stream = { ...(await openAccess(bench, contracts, daily)), amount };
  const running = await joinSecond("join-stream", stream);
  record("top-up-stream", await send(second, topUp({ ...running, amount })));
  bench.skip(10n * DAY);
  await send(first, disconnect({ ...stream, account: first }));
  record("stop-stream", await send(second, disconnect({ ...stream, account: second })));

  const stages = ["Design", "Build", "Launch"].map((name) => ({
    name,
    amount: parseEther("100"),
    deliveryWindow: 10n * DAY,
  }));
  const windows = { reviewWindow: 3n * DAY, disputeWindow: 7n * DAY };
  const project = await openAccess(bench, contracts, {
    model: "stages",
    currency,
    stages,
    fundingWindow: 7n * DAY,
    maxAdvance: 0n,
    disputes: { ...windows, arbiterFeeBps: 0n, fallbackToMemberBps: 5_000n },
  });
  await joinSecond("join-stages", project);

  const busy = { ...(await openAccess(bench, contracts, daily)), amount };
  for (const account of crowd) await send(account, join(busy));
  bench.skip(10n * DAY);
  const all = collectEarnings({ ...busy, accounts: crowd, currency, to: holder });
  record("collect-per-stream", (await send(holder, all)).gasUsed / BigInt(STREAMS));
}
