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

import type { Call } from "@/lib/tx/call";
import { executeCall } from "@/lib/tx/executeCall";
import { getRevertData } from "@/lib/tx/revert";
import type { WriteContext } from "@/lib/tx/types";

/**
 * Sends a call from the client's account, down the same path as the app: it approves the exact
 * amount if needed, simulates, sends, and returns the receipt once the call has succeeded.
 * A contract's refusal is thrown as viem's `ContractFunctionRevertedError`, decoded.
 */
export async function send(
  client: WalletClient<Transport, Chain | undefined, Account>,
  call: Call,
  { onProgress, signal }: Pick<WriteContext, "onProgress" | "signal"> = {},
): Promise<TransactionReceipt> {
  const { account } = client;
  // The write path names accounts by address, which would ask the node to sign for a local key.
  const wallet = {
    getChainId: client.getChainId,
    sendTransaction: (request) => client.sendTransaction({ ...request, account } as never),
    signTypedData: (request) => client.signTypedData({ ...request, account } as never),
  } satisfies WriteContext["wallet"];
  const reader = client.extend(publicActions) as unknown as PublicClient;

  try {
    const context = { client: reader, wallet, account: account.address, onProgress, signal };
    return await executeCall(context, call);
  } catch (error) {
    const data = error instanceof BaseError ? getRevertData(error) : undefined;
    if (!data) throw error;
    const { functionName } = decodeFunctionData(call);
    throw new ContractFunctionRevertedError({ abi: call.abi, data, functionName });
  }
}
