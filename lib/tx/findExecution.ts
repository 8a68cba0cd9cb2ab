import type { Log, PublicClient, TransactionReceipt } from "viem";

import { sameAddress } from "@/lib/addresses/address";
import { contains, ENTRY_POINTS, entryPointAbi, mentions } from "@/lib/tx/innerOutcome";
import type { SentTransaction } from "@/lib/tx/types";

/** The narrowest cap that nodes put on a range of logs. */
const NARROW_RANGE = 5n;
const WIDE_RANGE = 2_000n;

export interface Search {
  /** The last block that has been searched. */
  searchedTo: bigint;
  receipt?: TransactionReceipt;
}

/**
 * A contract wallet's hash names a proposal, which some other transaction carries out later. This
 * looks for it in the next blocks after `searchedTo`, among what the wallet, the target or an
 * ERC-4337 EntryPoint emitted.
 */
export async function findExecution(
  client: PublicClient,
  sent: SentTransaction,
  searchedTo: bigint,
  latest: bigint,
): Promise<Search> {
  if (searchedTo >= latest) return { searchedTo };

  const search = async (range: bigint): Promise<[Log[], Log[], bigint]> => {
    const toBlock = searchedTo + range < latest ? searchedTo + range : latest;
    // A token is too busy to watch, and an approval shows in its allowance anyway.
    const address = sent.effect ? [sent.from] : [sent.from, sent.to];
    const blocks = { fromBlock: searchedTo + 1n, toBlock };
    const operation = { event: entryPointAbi[0], args: { userOpHash: sent.hash } };
    return Promise.all([
      client.getLogs({ address, ...blocks }),
      client.getLogs({ address: ENTRY_POINTS, ...operation, ...blocks }),
      toBlock,
    ]);
  };
  const [logs, [operation], toBlock] = await search(WIDE_RANGE).catch(() => search(NARROW_RANGE));

  const named =
    operation ??
    logs.find((log) => sameAddress(log.address, sent.from) && mentions(log, sent.hash));
  if (named?.transactionHash) {
    const receipt = await client.getTransactionReceipt({ hash: named.transactionHash });
    return { searchedTo: toBlock, receipt };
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
