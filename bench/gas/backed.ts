import { parseEther } from "viem";

import type { Bench } from "@/bench/support/gasBench";
import backedModule from "@/ignition/modules/backed";
import {
  addAccessor,
  burnBacked,
  drawBacked,
  mintBacked,
  topUpBacked,
  transferBacked,
} from "@/lib/backed";

/** The life of a shared ERC-20 token: the collection's second, and its minter's first. */
export async function measure(bench: Bench): Promise<void> {
  const [, first, owner, accessor, buyer] = bench.accounts;
  const { BackedNFT: address } = await bench.deployModule(backedModule);
  const currency = await bench.deployToken([first, owner, accessor, buyer], address);
  const amount = parseEther("50");
  const funds = { address, currency, amount, accessorLimit: 5 };
  const token = { ...funds, id: 2n };
  await bench.send(first, mintBacked({ ...funds, to: first }));

  const steps = [
    ["mint", owner, mintBacked({ ...funds, to: owner })],
    ["top-up", owner, topUpBacked({ ...token, owner })],
    ["add-accessor", owner, addAccessor({ ...token, accessor, allowance: amount, period: 86_400 })],
    ["draw", accessor, drawBacked({ ...token, recipient: accessor })],
    ["transfer", owner, transferBacked({ ...token, from: owner, to: buyer })],
    ["burn", buyer, burnBacked(token)],
  ] as const;
  for (const [name, sender, call] of steps) {
    bench.record(`backed-${name}`, await bench.send(sender, call));
    bench.skip(3_600n);
  }
}
