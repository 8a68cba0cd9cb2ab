import type { TransactionReceipt } from "viem";

import { sameAddress } from "@/lib/addresses/address";
import { withGasMargin } from "@/lib/tx/gasLimit";
import { simulate } from "@/lib/tx/simulate";
import type { Progress, SentTransaction, Transaction, WriteContext } from "@/lib/tx/types";
import { waitForOutcome } from "@/lib/tx/waitForOutcome";
import { WriteError } from "@/lib/tx/writeError";

export type Report = (phase: Progress["phase"], sent?: SentTransaction) => void;

/** Throws unless the wallet is still on the account and the network that the write began with. */
export async function checkWallet(context: WriteContext): Promise<void> {
  const { client, wallet, account, getSelectedAccount, signal } = context;
  signal?.throwIfAborted();
  if (getSelectedAccount) {
    const selected = await getSelectedAccount();
    if (!selected) throw new WriteError({ kind: "notConnected" });
    if (!sameAddress(selected, account)) {
      throw new WriteError({ kind: "accountChanged", expected: account });
    }
  }
  if (client.chain && (await wallet.getChainId()) !== client.chain.id) {
    throw new WriteError({ kind: "wrongNetwork", chainName: client.chain.name });
  }
}

/** Whether an account is a contract. One that only delegates to code (EIP-7702) still has a key. */
export async function isContractWallet({
  client,
  account,
}: Pick<WriteContext, "client" | "account">): Promise<boolean> {
  const code = await client.getCode({ address: account });
  return code !== undefined && !code.startsWith("0xef0100");
}

/** Has the wallet sign a simulated transaction, and follows it to its end. */
export async function submit(
  context: WriteContext,
  transaction: Transaction,
  gas: bigint,
  report: Report,
): Promise<TransactionReceipt | "effective"> {
  const { client, wallet, account } = context;
  const [afterBlock, nextNonce, isContract] = await Promise.all([
    client.getBlockNumber({ cacheTime: 0 }),
    client.getTransactionCount({ address: account, blockTag: "pending" }),
    isContractWallet(context),
  ]);
  await checkWallet(context);

  report("signing");
  const { to, data, value } = transaction;
  const hash = await wallet
    // A Safe reads `gas` as its own `safeTxGas`, which would let a failed call use up its nonce.
    .sendTransaction({
      account,
      chain: client.chain,
      to,
      data,
      value,
      gas: isContract ? undefined : gas,
    })
    .catch(async (error: unknown) => {
      // A switch made while the prompt was open explains the failure better than the wallet does.
      await checkWallet(context);
      throw error;
    });

  const nonce = isContract ? undefined : nextNonce;
  const sent = { ...transaction, hash, from: account, afterBlock, nonce, gas, isSeen: false };
  report("mining", sent);
  return waitForOutcome(context, sent, report);
}

/** Sends a dropped transaction again with its nonce, so that at most one of the two is mined. */
export async function resend(
  context: WriteContext,
  sent: SentTransaction,
): Promise<SentTransaction> {
  const { client, wallet } = context;
  const { from: account, to, data, value, nonce, gas: firstGas = 0n } = sent;
  if (!sameAddress(context.account, account)) {
    throw new WriteError({ kind: "accountChanged", expected: account });
  }
  const needed = withGasMargin(await simulate(context, sent));
  const gas = needed > firstGas ? needed : firstGas;
  await checkWallet(context);
  const request = { account, chain: client.chain, to, data, value, gas, nonce };
  const hash = await wallet.sendTransaction(request);
  return { ...sent, hash, gas, isSeen: false, isDropped: false };
}
