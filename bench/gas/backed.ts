import { parseEther } from "viem";

import type { Bench } from "@/bench/support/gasBench";
import backedModule from "@/ignition/modules/backed";
import {
  addAccessor,
  burnBackedToken,
  drawFromBackedToken,
  mintBackedToken,
  topUpBackedToken,
  transferBackedToken,
} from "@/lib/backed";

/** The life of a shared ERC-20 token: the collection's second, and its minter's first. */
export async function measure(bench: Bench): Promise<void> {
  const [, first, owner, accessor, buyer] = bench.accounts;
  const { BackedNFT: address } = await bench.deployModule(backedModule);
  const currency = await bench.deployToken([first, owner, accessor, buyer], address);
  const amount = parseEther("50");
  const funds = { address, currency, amount, accessorLimit: 5 };
  const token = { ...funds, id: 2n };
  await bench.send(first, mintBackedToken({ ...funds, to: first }));

  const steps = [
    ["mint", owner, mintBackedToken({ ...funds, to: owner })],
    ["top-up", owner, topUpBackedToken({ ...token, owner })],
    [
      "add-accessor",
      owner,
      addAccessor({ ...token, accessor, allowance: amount, period: 86_400n }),
    ],
    ["draw", accessor, drawFromBackedToken({ ...token, to: accessor })],
    ["transfer", owner, transferBackedToken({ ...token, from: owner, to: buyer })],
    ["burn", buyer, burnBackedToken(token)],
  ] as const;
  for (const [name, sender, call] of steps) {
    bench.record(`backed-${name}`, await bench.send(sender, call));
    bench.skip(3_600n);
  }
}
