import { artifacts } from "hardhat";
import {
  createTestClient,
  http,
  parseEther,
  publicActions,
  walletActions,
  type Address,
  type Hex,
  type PublicClient,
  type TransactionReceipt,
} from "viem";
import { hardhat } from "viem/chains";

import { joinFromCrowd, mintPublicAccess } from "@/bench/support/accessBench";
import { getAccess, getMintedAccessId, getOffer } from "@/lib/access";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { DAY } from "@/lib/text/format";
import { ETH, valueOf, type Call } from "@/lib/tx/call";
import type { RemoteStack } from "@/scripts/stack/remote";

/** More than Ponder's distance to finality, so that it reads the joins in bulk, as history. */
const BURYING_BLOCKS = 40;

export const HOLDER = DEMO_ACCOUNTS[1]!;

export interface CrowdedAccess {
  accessId: bigint;
  /** Adds members until there are this many, and waits until the indexer has them all. */
  growTo(size: number): Promise<void>;
}

/** Mints a stream, the model whose lists and earnings take most work, for the demo's holder. */
export async function openCrowdedAccess(stack: RemoteStack): Promise<CrowdedAccess> {
  const transport = http(stack.rpcUrl, { timeout: 300_000, retryCount: 0 });
  const node = createTestClient({ chain: hardhat, mode: "hardhat", transport, cacheTime: 0 })
    .extend(publicActions)
    .extend(walletActions);
  const client = node as unknown as PublicClient;
  const { contracts } = stack.readDeployment();
  const account = HOLDER.address;

  async function send(from: Address, call: Call): Promise<TransactionReceipt> {
    const request = { to: call.to, data: call.data, value: valueOf(call), gas: 16_000_000n };
    return node.getTransactionReceipt({
      hash: await node.sendTransaction({ ...request, account: from }),
    });
  }

  const { abi, bytecode } = await artifacts.readArtifact("Crowd");
  const hash = await node.deployContract({ account, abi, bytecode: bytecode as Hex });
  const crowd = (await node.getTransactionReceipt({ hash })).contractAddress!;

  const price = parseEther("0.001");
  const terms = {
    model: "stream",
    currency: ETH,
    rate: price / 100n,
    period: DAY,
    minimum: price,
  } as const;
  const minted = await send(account, mintPublicAccess(contracts, terms));
  const ref = { contracts, accessId: getMintedAccessId(contracts, minted) };
  const order = { ...ref, offer: await getOffer(client, { ...ref, role: 1 }) };
  const countMembers = async (): Promise<number> => (await getAccess(client, ref))!.connections;

  return {
    accessId: ref.accessId,
    async growTo(size) {
      await stack.stop("indexer");
      for (const call of joinFromCrowd(crowd, order, size - (await countMembers()))) {
        await send(account, call);
      }
      const members = await countMembers();
      if (members !== size) throw new Error(`The access has ${members} members, not ${size}.`);
      for (let block = 0; block < BURYING_BLOCKS; block++) await node.mine({ blocks: 1 });
      await stack.start("indexer");
    },
  };
}
