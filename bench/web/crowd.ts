import { artifacts } from "hardhat";
import {
  createTestClient,
  http,
  parseEther,
  publicActions,
  walletActions,
  type Address,
  type Hex,
  type PublicActions,
  type PublicClient,
  type TestClient,
  type TransactionReceipt,
  type WalletActions,
} from "viem";
import { hardhat } from "viem/chains";

import { joinFromCrowd, mintPublicAccess } from "@/bench/support/accessBench";
import { getAccess, getMintedAccessId, getOffer } from "@/lib/access";
import { ETH, valueOf, type Call } from "@/lib/chain/call";
import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { DAY } from "@/lib/text/format";
import type { RemoteStack } from "@/scripts/stack/remote";

/** More than Ponder's distance to finality, so that it reads the joins in bulk, as history. */
const BURYING_BLOCKS = 40;

export const HOLDER = DEMO_ACCOUNTS[1]!;

export interface CrowdedAccess {
  accessId: bigint;
  /** Adds members until there are this many, and waits until the indexer has them all. */
  growTo(size: number): Promise<void>;
}

interface Node {
  node: TestClient & PublicActions & WalletActions<typeof hardhat>;
  client: PublicClient;
  /** Sends a call with no checks. */
  send(from: Address, call: Call): Promise<TransactionReceipt>;
  /** Runs many writes with the indexer stopped, and waits until it has them all. */
  inBulk(write: () => Promise<void>): Promise<void>;
}

export function connectToNode(stack: RemoteStack): Node {
  const transport = http(stack.rpcUrl, { timeout: 300_000, retryCount: 0 });
  const node = createTestClient({ chain: hardhat, mode: "hardhat", transport, cacheTime: 0 })
    .extend(publicActions)
    .extend(walletActions);
  return {
    node: node as unknown as Node["node"],
    client: node as unknown as PublicClient,
    async send(account, call) {
      const request = {
        account,
        to: call.to,
        data: call.data,
        value: valueOf(call),
        gas: 16_000_000n,
      };
      return node.getTransactionReceipt({ hash: await node.sendTransaction(request) });
    },
    async inBulk(write) {
      await stack.stop("indexer");
      await write();
      for (let block = 0; block < BURYING_BLOCKS; block++) await node.mine({ blocks: 1 });
      await stack.start("indexer");
    },
  };
}

/** Mints a stream, the model whose lists and earnings take most work, for the demo's holder. */
export async function openCrowdedAccess(stack: RemoteStack): Promise<CrowdedAccess> {
  const { node, client, send, inBulk } = connectToNode(stack);
  const { contracts } = stack.readDeployment();
  const account = HOLDER.address;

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
    growTo: (size) =>
      inBulk(async () => {
        for (const call of joinFromCrowd(crowd, order, size - (await countMembers()))) {
          await send(account, call);
        }
        const members = await countMembers();
        if (members !== size) throw new Error(`The access has ${members} members, not ${size}.`);
      }),
  };
}
