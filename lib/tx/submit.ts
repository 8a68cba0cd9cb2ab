import type { Address } from "viem";

import { isContractWallet, sameAddress } from "@/lib/chain/address";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { carryOut } from "@/lib/tx/carryOut";
import { getSafeNonce } from "@/lib/tx/findByNonce";
import { withGasMargin } from "@/lib/tx/gasLimit";
import { simulate } from "@/lib/tx/simulate";
import type { Intent, Outcome, Report, Transaction, WriteContext } from "@/lib/tx/types";
import { unlessRefused } from "@/lib/tx/walletFailure";
import { WriteError } from "@/lib/tx/writeError";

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

/** An intent with no nonce yet. */
export async function planIntent(
  { client, account }: Pick<WriteContext, "client" | "account">,
  { to, data, value, effect }: Transaction,
): Promise<Intent> {
  const afterBlock = await client.getBlockNumber({ cacheTime: 0 });
  return { from: account, to, data, value, effect, afterBlock, isSeen: false };
}

/** The nonce that an account's wallet is likely to use next. Few contracts but a Safe tell theirs. */
export async function guessNonce(
  { client }: Pick<WriteContext, "client">,
  account: Address,
): Promise<Pick<Intent, "nonce" | "guard">> {
  const [next, isContract] = await Promise.all([
    client.getTransactionCount({ address: account, blockTag: "pending" }),
    isContractWallet({ client, account }),
  ]);
  if (!isContract) return { nonce: next };
  const nonce = await unlessReverted(getSafeNonce(client, account));
  return nonce === undefined ? {} : { guard: { kind: "safe", nonce } };
}

/** Has the wallet sign a simulated transaction, and follows it to its end. */
export async function submit(
  context: WriteContext,
  transaction: Transaction,
  gas: bigint,
  report: Report,
): Promise<Outcome> {
  if (context.safe) return context.safe.submit([transaction], transaction, report);
  const [intent, next] = await Promise.all([
    planIntent(context, transaction),
    guessNonce(context, context.account),
  ]);
  // A Safe reads `gas` as its own `safeTxGas`, which would let a failed call use up its nonce.
  const limit = next.nonce === undefined ? undefined : gas;
  return sendFromWallet(context, { ...intent, ...next, gas: limit }, report);
}

export async function sendFromWallet(
  context: WriteContext,
  intent: Intent,
  report: Report,
): Promise<Outcome> {
  await checkWallet(context);
  return carryOut(context, intent, { handOver: () => askWallet(context, intent) }, report);
}

/** Sends a dropped transaction again with its nonce, so that at most one of the two is mined. */
export async function resend(context: WriteContext, intent: Intent): Promise<Intent> {
  if (!sameAddress(context.account, intent.from)) {
    throw new WriteError({ kind: "accountChanged", expected: intent.from });
  }
  const { gas: firstGas = 0n, carrier, nonce } = intent;
  const needed = carrier ? undefined : withGasMargin(await simulate(context, intent));
  const gas = needed && (needed > firstGas ? needed : firstGas);
  await checkWallet(context);
  const again = {
    ...intent,
    gas,
    hash: undefined,
    said: undefined,
    isSeen: false,
    isDropped: false,
  };
  return { ...again, ...(await askWallet(context, again, nonce)) };
}

async function askWallet(
  context: WriteContext,
  intent: Intent,
  nonce?: number,
): Promise<Partial<Intent>> {
  const { client, wallet } = context;
  const { from: account, to, data } = intent.carrier ?? intent;
  const value = intent.carrier ? 0n : intent.value;
  const request = { account, chain: client.chain, to, data, value, gas: intent.gas, nonce };
  try {
    return await wallet
      .sendTransaction(request)
      .then((hash) => ({ hash }), intent.effect ? undefined : unlessRefused);
  } catch (error) {
    // A switch made while the prompt was open explains the failure better than the wallet does.
    await checkWallet(context);
    throw error;
  }
}
