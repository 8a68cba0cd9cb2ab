import { stringify, type PublicClient } from "viem";

import type { ChainReader } from "@/lib/chain/reader";

/** Reads at one block, and asks each question once: an access's members share most of them. */
export function readerAt(
  client: PublicClient,
  block: Record<"number" | "timestamp", bigint>,
): ChainReader {
  const answers = new Map<string, Promise<never>>();
  return {
    ...client,
    getBlock: async () => block,
    getBlockNumber: async () => block.number,
    readContract(question) {
      const key = stringify([question.address, question.functionName, question.args]);
      const answer =
        answers.get(key) ??
        (client.readContract({
          ...question,
          blockNumber: block.number,
        } as never) as Promise<never>);
      answers.set(key, answer);
      return answer;
    },
  };
}
