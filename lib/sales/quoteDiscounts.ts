import { concat, type Address, type Hex, type LocalAccount } from "viem";

import type { AccessRef } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { isRevert, unlessReverted } from "@/lib/chain/rpcFailure";
import { supports } from "@/lib/config/features";
import { getDiscount, quoteCode, signCode, trialKey } from "@/lib/sales/codes";
import { formatCount } from "@/lib/text/format";

interface Question extends AccessRef {
  role: number;
  account: Address;
  /** For all the seats. */
  price: bigint;
  quantity?: number;
  chainId: number;
  takesTrial: boolean;
  /** From `deriveCodeKey`, if a code was entered. */
  key: LocalAccount | undefined;
}

export interface Discounts {
  code: Hex | undefined;
  trialOff: bigint;
  codeOff: bigint;
  /** Why the code was left out. */
  refusal?: string;
}

/** What an account can have off a price: the role's trial if it has not had it, then its code. */
export async function quoteDiscounts(
  client: ChainReader,
  { key, takesTrial, ...order }: Question,
): Promise<Discounts> {
  const trial = trialKey(order.role);
  const trialOff =
    (takesTrial && (await unlessReverted(quoteCode(client, { ...order, code: trial })))) || 0n;
  const plain = { code: trialOff > 0n ? trial : undefined, trialOff, codeOff: 0n };
  if (!key) return plain;

  const code = concat([plain.code ?? "0x", await signCode(key, order)]);
  try {
    const codeOff = (await quoteCode(client, { ...order, code })) - trialOff;
    const refusal = await findOveruse(client, { ...order, key: key.address });
    if (refusal) return { ...plain, refusal };
    return codeOff > 0n
      ? { code, trialOff, codeOff }
      : { ...plain, refusal: "There is nothing left to take off, so the code is not used." };
  } catch (error) {
    if (!isRevert(error)) throw error;
    const { explainError } = await import("@/lib/errors/explainError");
    return { ...plain, refusal: await explainError(error) };
  }
}

/** The second release's contracts would take a code off every seat for one use. */
async function findOveruse(
  client: ChainReader,
  { quantity = 1, ...code }: AccessRef & { key: Address; quantity?: number },
): Promise<string | undefined> {
  if (quantity === 1 || supports(code.contracts, "codesBySeat")) return undefined;
  const { uses = 0 } = (await getDiscount(client, code)) ?? {};
  return uses < quantity
    ? `That code is good for only ${formatCount(uses, "seat")}. Choose fewer to use it.`
    : undefined;
}
