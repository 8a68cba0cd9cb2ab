import { createPublicClient, custom, type Abi, type Address, type PublicClient } from "viem";

import { unlessReverted } from "@/lib/chain/rpcFailure";

/** A call of a function that gives a string. */
export interface TextCall {
  address: Address;
  abi: Abi;
  functionName: string;
  args?: readonly unknown[];
}

const MOST_AT_ONCE = 64;
/** A call that needs no Multicall3 on the chain can answer with 24 KB. This leaves some spare. */
const ANSWER_BYTES = 18_000;
/** What encoding adds to each text. */
const FRAME_BYTES = 224;

/**
 * Reads many texts in few requests. Nothing tells their length beforehand, so each batch is sized
 * by the last. A text is undefined if its contract refuses when asked alone. An outage throws.
 */
export async function readTexts(
  client: PublicClient,
  calls: readonly TextCall[],
): Promise<(string | undefined)[]> {
  // A batch mostly fails for its size, so it is not worth a second try.
  const request = (call: never): Promise<unknown> => client.request(call, { retryCount: 0 });
  const hasty = createPublicClient({
    transport: custom({ request }, { retryCount: 0 }),
    ccipRead: false,
  });

  const texts: (string | undefined)[] = [];
  for (let size = MOST_AT_ONCE; texts.length < calls.length;) {
    const contracts = calls.slice(texts.length, texts.length + size);
    const answers =
      contracts.length > 1
        ? await hasty.multicall({ contracts, deployless: true, batchSize: 0 })
        : [];
    if (answers.length > 0 && answers.every(({ error }) => error)) {
      size = Math.ceil(contracts.length / 4);
      continue;
    }

    let bytes = 0;
    for (const [index, call] of contracts.entries()) {
      // A call can fail in a batch because an earlier one used up the gas.
      const text = (answers[index]?.result ?? (await unlessReverted(client.readContract(call)))) as
        string | undefined;
      texts.push(text);
      bytes += FRAME_BYTES + Buffer.byteLength(text ?? "");
    }
    const fitting = Math.floor((contracts.length * ANSWER_BYTES) / bytes);
    size = Math.max(1, Math.min(fitting, 4 * size, MOST_AT_ONCE));
  }
  return texts;
}
