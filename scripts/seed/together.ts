import {
  decodeErrorResult,
  decodeFunctionData,
  erc20Abi,
  erc721Abi,
  type Address,
  type Hash,
  type Hex,
  type PublicClient,
  type TestClient,
  type TransactionReceipt,
  type WalletClient,
} from "viem";

import { allowancesFor, describeCall, valueOf, type Call } from "@/lib/chain/call";

export type Sending = readonly [from: Address, call: Call];

interface Clients {
  client: PublicClient;
  node: TestClient;
  wallet: WalletClient;
}

/** A call may depend on one before it in the same block, so its gas can't be estimated. */
const GAS = 12_000_000n;

/** The indexer spends time on every block, so seeds put many transactions in each. */
export async function sendTogether(
  { client, node, wallet }: Clients,
  calls: readonly Sending[],
): Promise<TransactionReceipt[]> {
  const sent: { call: Call; hash: Hash; isApproval: boolean }[] = [];
  await node.setAutomine(false);
  try {
    for (const [account, main] of calls) {
      for (const call of [...approvalsFor(main), main]) {
        const request = { to: call.to, data: call.data, value: valueOf(call), gas: GAS };
        const hash = await wallet.sendTransaction({ ...request, account, chain: null });
        sent.push({ call, hash, isApproval: call !== main });
      }
    }
    while ((await client.getBlockTransactionCount({ blockTag: "pending" })) > 0) {
      await node.mine({ blocks: 1 });
    }
  } finally {
    await node.setAutomine(true);
  }

  const receipts: TransactionReceipt[] = [];
  for (const { call, hash, isApproval } of sent) {
    const receipt = await client.getTransactionReceipt({ hash });
    if (receipt.status === "reverted") throw new Error(await explainRevert(client, call, receipt));
    if (!isApproval) receipts.push(receipt);
  }
  return receipts;
}

function approvalsFor(call: Call): Call[] {
  const { to, nfts } = call;
  const approvals: Call[] = [];
  for (const allowance of allowancesFor(call)) {
    const args = [allowance.spender, allowance.amount] as const;
    approvals.push(
      describeCall({ address: allowance.currency, abi: erc20Abi, functionName: "approve", args }),
    );
  }
  if (nfts) {
    const [address, functionName] = [nfts.collection, "setApprovalForAll"] as const;
    approvals.push(describeCall({ address, abi: erc721Abi, functionName, args: [to, true] }));
  }
  return approvals;
}

async function explainRevert(
  client: PublicClient,
  { abi, data }: Call,
  { from, transactionHash }: TransactionReceipt,
): Promise<string> {
  const { output } = await client.request<{
    Method: "debug_traceTransaction";
    Parameters: [Hash, { tracer: "callTracer" }];
    ReturnType: { output?: Hex };
  }>({ method: "debug_traceTransaction", params: [transactionHash, { tracer: "callTracer" }] });

  const failure = `${decodeFunctionData({ abi, data }).functionName} from ${from} reverted`;
  try {
    const { errorName, args = [] } = decodeErrorResult({ abi, data: output ?? "0x" });
    return `${failure} with ${errorName}(${args.join(", ")}).`;
  } catch {
    return `${failure} with ${output ?? "no reason"}.`;
  }
}
