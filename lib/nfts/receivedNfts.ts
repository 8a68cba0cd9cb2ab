import { erc721Abi, getAbiItem, type Address, type PublicClient } from "viem";

const MAX_IDS = 1_000;

/**
 * The ids last sent to an account, newest first, from one search of the collection's whole history.
 * It may have parted with any of them. Null if the node refuses so wide a search. For servers only.
 */
export async function getReceivedNftIds(
  client: PublicClient,
  { collection, account }: { collection: Address; account: Address },
): Promise<bigint[] | null> {
  const event = getAbiItem({ abi: erc721Abi, name: "Transfer" });
  // Block 0 has no logs, and a node may have pruned it.
  const logs = await client
    .getLogs({ address: collection, event, args: { to: account }, fromBlock: 1n, strict: true })
    .catch(() => null);
  return logs && [...new Set(logs.map(({ args }) => args.tokenId).reverse())].slice(0, MAX_IDS);
}
