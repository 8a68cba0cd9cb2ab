import {
  BaseError,
  ContractFunctionRevertedError,
  decodeFunctionData,
  publicActions,
  type Account,
  type Chain,
  type PublicClient,
  type TransactionReceipt,
  type Transport,
  type WalletClient,
} from "viem";

import type { Call } from "@/lib/chain/call";
import { executeCall } from "@/lib/tx/executeCall";
import { executeCalls } from "@/lib/tx/executeCalls";
import { getRevertData } from "@/lib/tx/revert";
import { resend } from "@/lib/tx/submit";
import type { Progress, SentTransaction, WriteContext } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";

export type Sender = WalletClient<Transport, Chain | undefined, Account>;
type SendOptions = Pick<WriteContext, "signal"> & { onProgress?: (progress: Progress) => void };

/**
 * Sends a call from the client's account, down the same path as the app: it approves the exact
 * amount if needed, simulates, sends, and returns the receipt once reads can see its success.
 * A contract's refusal is thrown as viem's `ContractFunctionRevertedError`, decoded.
 */
export async function send(
  client: WalletClient<Transport, Chain | undefined, Account>,
  call: Call,
  options: SendOptions = {},
): Promise<TransactionReceipt> {
  try {
    return await executeCall(contextOf(client, options), call);
  } catch (error) {
    throw decodeRefusal(error, call);
  }
}

/**
 * Sends calls in order, as `send` does. A call on a list goes in as many transactions as its gas
 * takes. If one fails, those before it stand.
 */
export async function sendAll(
  client: WalletClient<Transport, Chain | undefined, Account>,
  calls: readonly Call[],
  options: SendOptions = {},
): Promise<TransactionReceipt[]> {
  let current: Call | undefined;
  try {
    const onCall = (call: Call): void => void (current = call);
    return await executeCalls(contextOf(client, options), calls, { onCall });
  } catch (error) {
    throw current ? decodeRefusal(error, current) : error;
  }
}

/**
 * Takes up the `sent` of a "dropped" problem. Unless it has turned up, it is sent again with its
 * nonce, so it happens once. If it was an approval, `send` the call afterwards.
 */
export async function sendAgain(
  client: WalletClient<Transport, Chain | undefined, Account>,
  sent: SentTransaction,
  { signal }: Pick<SendOptions, "signal"> = {},
): Promise<TransactionReceipt | undefined> {
  const context = contextOf(client, { signal });
  context.onDropped = (dropped) => {
    // A second drop is an error again.
    context.onDropped = undefined;
    return resend(context, dropped);
  };
  const outcome = await waitForOutcome(context, sent);
  return outcome === "effective" ? undefined : outcome;
}

export function contextOf(client: Sender, { onProgress, signal }: SendOptions = {}): WriteContext {
  const { account } = client;
  // The write path names accounts by address, which would ask the node to sign for a local key.
  const wallet = {
    getChainId: client.getChainId,
    sendTransaction: (request) => client.sendTransaction({ ...request, account } as never),
    signTypedData: (request) => client.signTypedData({ ...request, account } as never),
  } satisfies WriteContext["wallet"];
  const reader = client.extend(publicActions) as unknown as PublicClient;
  return {
    client: reader,
    wallet,
    account: account.address,
    onProgress: (progress) => onProgress?.(progress),
    signal,
  };
}

function decodeRefusal(error: unknown, call: Call): unknown {
  const data = error instanceof BaseError ? getRevertData(error) : undefined;
  if (!data) return error;
  const { functionName } = decodeFunctionData(call);
  return new ContractFunctionRevertedError({ abi: call.abi, data, functionName });
}
