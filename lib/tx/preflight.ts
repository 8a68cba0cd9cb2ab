import { valueOf, type Call } from "@/lib/chain/call";
import { getCurrencyBalance } from "@/lib/money/currency";
import { getRevertName } from "@/lib/tx/revert";
import { simulate } from "@/lib/tx/simulate";
import type { WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** Errors that a token, a collection or a pool gives for want of an approval. */
const UNAPPROVED = /^(Error|Panic)$|ERC20|ERC721|Allowance|Transfer|NftNotReceived/;

/** Throws if the call's contract is missing, where a payment would just vanish, or funds are short. */
export async function checkCall({ client, account }: WriteContext, call: Call): Promise<void> {
  const { spend } = call;
  const [code, balance] = await Promise.all([
    client.getCode({ address: call.to }),
    spend?.amount ? getCurrencyBalance(client, { currency: spend.currency, account }) : 0n,
  ]);
  if (!code && call.data !== "0x") throw new WriteError({ kind: "noContract", address: call.to });
  if (spend && balance < spend.amount) {
    const { currency, amount: needed } = spend;
    throw new WriteError({ kind: "insufficientBalance", currency, balance, needed });
  }
}

/** Throws if the call would fail even once approved, so that nobody pays for a useless approval. */
export async function checkBeforeApproval(context: WriteContext, call: Call): Promise<void> {
  try {
    await simulate(context, { to: call.to, data: call.data, value: valueOf(call) });
  } catch (error) {
    const name = getRevertName(error, call.abi);
    if (name && !UNAPPROVED.test(name)) throw error;
  }
}
