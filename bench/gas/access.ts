import { parseEther } from "viem";

import {
  attachFees,
  estimateIsConnected,
  mintPublicAccess,
  monthIn,
  openAccess,
  percentFee,
  streamIn,
} from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import {
  getConnection,
  join,
  leave,
  quoteLeaving,
  renew,
  topUp,
  withdrawEarnings,
  type Extension,
  type JoinOrder,
} from "@/lib/access";
import { encodeAccessUri } from "@/lib/access/metadata";
import { ETH } from "@/lib/chain/call";
import { DAY } from "@/lib/text/format";

export async function measure(bench: Bench): Promise<void> {
  const { client, record, send } = bench;
  const [, holder, first, second, platform] = bench.accounts;
  const contracts = await bench.deployModule(accessModule);
  const currency = await bench.deployToken([holder, first, second], contracts.AccessRegistry);

  async function joinSecond(id: string, order: JoinOrder): Promise<Extension> {
    await send(first, join(order));
    record(id, await send(second, join(order)));
    const connection = await getConnection(client, { ...order, account: second });
    if (!connection) throw new Error(`${id} made no connection.`);
    return { ...order, connection };
  }

  const price = parseEther("0.01");
  await joinSecond("join-once-eth", await openAccess(bench, contracts, monthIn(ETH, price)));
  const once = await openAccess(bench, contracts, monthIn(currency, price));
  record("create-access", once.receipt);
  const image = `https://latchkey.example/api/pictures/${"h".repeat(43)}`;
  const uri = encodeAccessUri({ name: "n".repeat(20), description: "d".repeat(200), image });
  record(
    "create-access-as-page",
    await send(holder, mintPublicAccess(contracts, monthIn(currency, price), undefined, uri)),
  );
  record("renew-erc20", await send(second, renew(await joinSecond("join-once-erc20", once))));
  record("is-connected", await estimateIsConnected(bench, once, second));
  const part = withdrawEarnings({ ...once, currency, amount: price, to: holder });
  record("withdraw-erc20", await send(holder, part));

  const shared = await openAccess(bench, contracts, monthIn(currency, price));
  await joinSecond(
    "join-erc20-one-fee",
    await attachFees(bench, shared, [percentFee(platform, 100n)]),
  );

  const fixed = await openAccess(bench, contracts, monthIn(currency, price));
  await joinSecond(
    "join-erc20-frozen-fee",
    await attachFees(bench, fixed, [percentFee(platform, 100n)], { isFrozen: true }),
  );

  const amount = parseEther("300");
  const stream = { ...(await openAccess(bench, contracts, streamIn(currency))), amount };
  const running = await joinSecond("join-stream", stream);
  record("top-up-stream", await send(second, topUp({ ...running, amount })));
  bench.skip(10n * DAY);
  await send(first, leave({ ...stream, account: first }));
  const leaving = { ...stream, account: second };
  const { minRefund } = await quoteLeaving(client, leaving);
  record("stop-stream", await send(second, leave({ ...leaving, minRefund })));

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
}
