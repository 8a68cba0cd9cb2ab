import {
  createTestClient,
  http,
  parseEther,
  publicActions,
  toHex,
  walletActions,
  type Address,
  type Hash,
  type PublicClient,
} from "viem";

import { mintPublicAccess } from "@/bench/support/accessBench";
import { getMintedAccessId, getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { ETH, valueOf, type Call } from "@/lib/chain/call";
import type { Deployment } from "@/lib/config/deployment";

export interface Shop {
  accessId: bigint;
  sold: number;
  /** Has a new account buy a pass. It does not wait for the block. */
  sell(): Promise<void>;
}

/** Mints an access whose passes last two minutes, so that the worker also sees them end. */
export async function openShop(rpcUrl: string, { contracts }: Deployment): Promise<Shop> {
  const node = createTestClient({ mode: "hardhat", transport: http(rpcUrl, { timeout: 60_000 }) })
    .extend(publicActions)
    .extend(walletActions);
  let accounts = 0;

  async function sendFromNew(call: Call): Promise<Hash> {
    const address: Address = toHex(0x10_000 + accounts++, { size: 20 });
    await node.impersonateAccount({ address });
    await node.setBalance({ address, value: parseEther("1") });
    const request = { to: call.to, data: call.data, value: valueOf(call), gas: 2_000_000n };
    return node.sendTransaction({ ...request, account: address, chain: null });
  }

  const terms = { currency: ETH, price: parseEther("0.01"), duration: 120n, maxAdvance: 0n };
  const hash = await sendFromNew(mintPublicAccess(contracts, { model: "oneTime", ...terms }));
  const accessId = getMintedAccessId(contracts, await node.getTransactionReceipt({ hash }));
  const ref = { contracts, accessId };
  const offer = await getOffer(node as unknown as PublicClient, { ...ref, role: 1 });

  const shop = {
    accessId,
    sold: 0,
    async sell() {
      await sendFromNew(join({ ...ref, offer }));
      shop.sold++;
    },
  };
  return shop;
}
