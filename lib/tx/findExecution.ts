// For a wallet that sends in a way of its own, whose nonce we can't know: what its call leaves behind.
import { hexToBigInt, type Hash, type Log, type PublicClient, type TransactionReceipt } from "viem";

import { sameAddress } from "@/lib/chain/address";
import { carries, ENTRY_POINTS, entryPointAbi, mentions } from "@/lib/tx/innerOutcome";
import type { Intent, Transaction } from "@/lib/tx/types";

/** The caps that providers put on a range of logs, in blocks. */
const RANGES = [2_000n, 10n, 5n];
/** At 10 blocks each and a poll every 2 seconds, this is eight times the pace of blocks of 200 ms. */
const RANGES_AT_ONCE = 8;

export interface Search {
  /** The last block that has been searched. */
  searchedTo: bigint;
  receipt?: TransactionReceipt;
}

/** Whether the chain shows what a transaction was meant to do. */
export async function hasEffect(
  client: PublicClient,
  { to, effect }: Transaction,
): Promise<boolean> {
  if (!effect) return false;
  const { data } = await client.call({ to, data: effect.data });
  return data !== undefined && hexToBigInt(data) === effect.answer;
}

/**
 * A contract wallet's hash names a proposal, which some other transaction carries out later. This
 * looks for it in the next blocks up to `latest`, among what the wallet, the target or an
 * ERC-4337 EntryPoint emitted.
 */
export async function findExecution(
  client: PublicClient,
  intent: Intent,
  latest: bigint,
): Promise<Search> {
  let { searchedTo = intent.afterBlock } = intent;
  let ranges = RANGES;
  for (let asked = 0; searchedTo < latest && asked < RANGES_AT_ONCE; asked++) {
    const [range = 1n] = ranges;
    const toBlock = searchedTo + range < latest ? searchedTo + range : latest;
    const blocks = { fromBlock: searchedTo + 1n, toBlock };
    let logs: Log[];
    try {
      logs = await getLogs(client, intent, blocks);
    } catch (error) {
      ranges = ranges.filter((one) => one < toBlock - searchedTo);
      if (ranges.length > 0) continue;
      if (searchedTo === (intent.searchedTo ?? intent.afterBlock)) throw error;
      break;
    }
    const hash = await pickTransaction(client, intent, logs);
    if (hash) return { searchedTo, receipt: await client.getTransactionReceipt({ hash }) };
    searchedTo = toBlock;
  }
  return { searchedTo };
}

async function getLogs(
  client: PublicClient,
  { from, to, effect, hash: userOpHash }: Intent,
  blocks: { fromBlock: bigint; toBlock: bigint },
): Promise<Log[]> {
  const args = userOpHash ? { userOpHash } : { sender: from };
  const found = await Promise.all([
    client.getLogs({ address: ENTRY_POINTS, event: entryPointAbi[0], args, ...blocks }),
    // A token is too busy to watch, and an approval shows in its allowance anyway.
    client.getLogs({ address: effect ? [from] : [from, to], ...blocks }),
  ]);
  return found.flat();
}

async function pickTransaction(
  client: PublicClient,
  intent: Intent,
  logs: readonly Log[],
): Promise<Hash | undefined> {
  const named = logs.find(
    (log) =>
      [intent.from, ...ENTRY_POINTS].some((one) => sameAddress(log.address, one)) &&
      mentions(log, intent.hash),
  );
  if (named?.transactionHash) return named.transactionHash;

  for (const hash of new Set(logs.flatMap((log) => log.transactionHash ?? []))) {
    if (carries(await client.getTransaction({ hash }), intent)) return hash;
  }
  return undefined;
}
