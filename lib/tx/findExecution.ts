import { toEventSelector, type Log, type PublicClient, type TransactionReceipt } from "viem";

import { sameAddress } from "@/lib/addresses/address";
import type { SentTransaction } from "@/lib/tx/types";

/** The narrowest cap that nodes put on a range of logs. */
const NARROW_RANGE = 5n;
const WIDE_RANGE = 2_000n;
const SAFE_FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");

export interface Search {
  /** The last block that has been searched. */
  searchedTo: bigint;
  receipt?: TransactionReceipt;
}

/**
 * A contract wallet's hash names a proposal, which some other transaction carries out later. This
 * looks for it in the next blocks after `searchedTo`, among what the wallet or the target emitted.
 */
export async function findExecution(
  client: PublicClient,
  sent: SentTransaction,
  searchedTo: bigint,
  latest: bigint,
): Promise<Search> {
  if (searchedTo >= latest) return { searchedTo };

  const search = async (range: bigint): Promise<[Log[], bigint]> => {
    const toBlock = searchedTo + range < latest ? searchedTo + range : latest;
    // A token is too busy to watch, and an approval shows in its allowance anyway.
    const address = sent.effect ? [sent.from] : [sent.from, sent.to];
    return [await client.getLogs({ address, fromBlock: searchedTo + 1n, toBlock }), toBlock];
  };
  const [logs, toBlock] = await search(WIDE_RANGE).catch(() => search(NARROW_RANGE));

  const named = logs.find((log) => sameAddress(log.address, sent.from) && mentions(log, sent.hash));
  if (named?.transactionHash) {
    const receipt = await client.getTransactionReceipt({ hash: named.transactionHash });
    const status = named.topics[0] === SAFE_FAILURE ? "reverted" : receipt.status;
    return { searchedTo: toBlock, receipt: { ...receipt, status } };
  }

  const effects = logs.filter((log) => sameAddress(log.address, sent.to));
  for (const hash of new Set(effects.flatMap((log) => log.transactionHash ?? []))) {
    const { from, to, input } = await client.getTransaction({ hash });
    const isTheWallet = sameAddress(to, sent.from) || sameAddress(from, sent.from);
    const isRelayed = !sameAddress(to, sent.to) && contains(input, sent.from);
    if ((isTheWallet || isRelayed) && contains(input, sent.data)) {
      return { searchedTo: toBlock, receipt: await client.getTransactionReceipt({ hash }) };
    }
  }
  return { searchedTo: toBlock };
}

function mentions(log: Log, hash: string): boolean {
  return [log.data, ...log.topics].some((part) => contains(part, hash));
}

function contains(whole: string, part: string): boolean {
  return whole.toLowerCase().includes(part.slice(2).toLowerCase());
}
