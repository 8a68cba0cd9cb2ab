// How a node answers when it lacks the chain's newest blocks, or its oldest.
import { numberToHex } from "viem";

export interface RpcCall {
  method: string;
  params: unknown[];
}

export type RpcAnswer =
  | { result: unknown; error?: undefined }
  | { result?: undefined; error: { code: number; message: string; data?: unknown } };

export interface NodeView {
  /** Its latest block. Undefined if it is up to date. */
  head?: bigint;
  /** The last block whose transactions and receipts it has. Undefined if it has all. */
  receiptsUpTo?: bigint;
  /** Its oldest block. */
  oldest?: bigint;
}

/** Where each method takes its block. */
const BLOCK_PARAMETER: Record<string, number> = {
  eth_getBlockByNumber: 0,
  eth_getBlockReceipts: 0,
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_getStorageAt: 2,
};

const PRUNED = { error: { code: 4_444, message: "pruned history unavailable" } };
const NOT_YET = { error: { code: -32_001, message: "block not found" } };

export const numberOf = (tag: unknown) =>
  tag === "earliest" ? 0n : /^0x[\da-f]{1,16}$/i.test(`${tag}`) ? BigInt(`${tag}`) : undefined;
const isPast = (block: unknown, last?: bigint) => last !== undefined && numberOf(block)! > last;

/** The filter of a search of logs over a range of blocks. */
export function rangeOf({ method, params }: RpcCall) {
  const filter = params[0] as Record<string, unknown>;
  return method === "eth_getLogs" && !filter.blockHash ? filter : undefined;
}

/** Answers a call as a node with this view would, by way of one that has every block. */
export async function answerWithView(
  { head, receiptsUpTo, oldest = 0n }: NodeView,
  { method, params }: RpcCall,
  ask: (call: RpcCall) => Promise<RpcAnswer>,
): Promise<RpcAnswer> {
  const pin = (tag: unknown = "latest") =>
    head !== undefined && ["latest", "pending"].includes(`${tag}`) ? numberToHex(head) : tag;

  if (method === "eth_blockNumber" && head !== undefined) return { result: numberToHex(head) };

  const range = rangeOf({ method, params });
  if (range) {
    const [fromBlock, toBlock] = [pin(range.fromBlock), pin(range.toBlock)];
    if (numberOf(fromBlock)! < oldest) return PRUNED;
    if (isPast(toBlock, head)) return NOT_YET;
    return ask({ method, params: [{ ...range, fromBlock, toBlock }] });
  }

  const place = BLOCK_PARAMETER[method];
  // Nodes share their pending transactions, so even one that is behind knows the next nonce.
  const isNextNonce = method === "eth_getTransactionCount" && params[1] === "pending";
  if (place !== undefined && !isNextNonce) {
    if (numberOf(params[place])! < oldest) return PRUNED;
    if (isPast(params[place], head)) return place === 0 ? { result: null } : NOT_YET;
    if (head === undefined) return ask({ method, params });
    return ask({ method, params: Object.assign([...params], { [place]: pin(params[place]) }) });
  }

  const answer = await ask({ method, params });
  const result = answer.result as Record<string, unknown> | null | undefined;
  if (method === "eth_getBlockByHash" && isPast(result?.number, head)) return { result: null };
  if (!isPast(result?.blockNumber, receiptsUpTo)) return answer;
  const unmined = { ...result, blockHash: null, blockNumber: null, transactionIndex: null };
  return { result: method === "eth_getTransactionByHash" ? unmined : null };
}
