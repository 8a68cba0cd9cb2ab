import {
  encodeFunctionData,
  erc20Abi,
  erc721Abi,
  hexToBigInt,
  parseEventLogs,
  type Address,
  type TransactionReceipt,
} from "viem";

import { sameAddress } from "@/lib/chain/address";
import { allowancesFor, type Allowance, type Call, type Spend } from "@/lib/chain/call";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { hasEffect } from "@/lib/tx/findExecution";
import { eventually } from "@/lib/tx/poll";
import { simulate } from "@/lib/tx/simulate";
import type { StepKind, Transaction, WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** How many polls a node may lag behind a receipt that it has given. */
const LAG_POLLS = 60;

export interface Approval {
  kind: Exclude<StepKind, "permit" | "send">;
  transaction: Transaction;
  /** For a token: what the spender must be allowed afterwards. */
  needs?: Allowance;
}

export function getAllowance(
  { client, account }: WriteContext,
  token: Address,
  spender: Address,
): Promise<bigint> {
  const args = [account, spender] as const;
  return client.readContract({ address: token, abi: erc20Abi, functionName: "allowance", args });
}

/** Those of a call's allowances that the account has yet to give. */
export async function findUnapproved(context: WriteContext, call: Call): Promise<Allowance[]> {
  const needed = allowancesFor(call);
  const given = await Promise.all(
    needed.map(({ currency, spender }) => getAllowance(context, currency, spender)),
  );
  return needed.filter(({ amount }, index) => given[index]! < amount);
}

/** The approvals of tokens that a call needs. */
export async function planAllowances(context: WriteContext, call: Call): Promise<Approval[]> {
  const plans = allowancesFor(call).map((one) => planTokenApprovals(context, one.spender, one));
  return (await Promise.all(plans)).flat();
}

/** The approval of exactly the amount, after a reset to 0 if the token insists on one, as USDT does. */
async function planTokenApprovals(
  context: WriteContext,
  spender: Address,
  spend: Spend,
): Promise<Approval[]> {
  const allowance = await getAllowance(context, spend.currency, spender);
  if (allowance >= spend.amount) return [];

  const allow = (amount: bigint): Transaction => ({
    to: spend.currency,
    data: encodeFunctionData({ abi: erc20Abi, functionName: "approve", args: [spender, amount] }),
    value: 0n,
    effect: {
      data: encodeFunctionData({
        abi: erc20Abi,
        functionName: "allowance",
        args: [context.account, spender],
      }),
      answer: amount,
    },
  });
  const transaction = allow(spend.amount);
  const approval: Approval = { kind: "approve", transaction, needs: { ...spend, spender } };
  const needsReset = allowance > 0n && !(await unlessReverted(simulate(context, transaction)));
  return needsReset ? [{ kind: "reset", transaction: allow(0n) }, approval] : [approval];
}

/** One NFT is approved by itself. Several take one approval of the collection, not a prompt each. */
export async function planNftApprovals(
  { client, account }: WriteContext,
  spender: Address,
  { collection: to, ids }: NonNullable<Call["nfts"]>,
): Promise<Approval[]> {
  const abi = erc721Abi;
  const ofCollection: Transaction = {
    to,
    data: encodeFunctionData({ abi, functionName: "setApprovalForAll", args: [spender, true] }),
    value: 0n,
    effect: {
      data: encodeFunctionData({ abi, functionName: "isApprovedForAll", args: [account, spender] }),
      answer: 1n,
    },
  };
  if (await hasEffect(client, ofCollection)) return [];

  const ofEach = ids.map((id): Transaction => ({
    to,
    data: encodeFunctionData({ abi, functionName: "approve", args: [spender, id] }),
    value: 0n,
    effect: {
      data: encodeFunctionData({ abi, functionName: "getApproved", args: [id] }),
      answer: hexToBigInt(spender),
    },
  }));
  const approved = await Promise.all(ofEach.map((approval) => hasEffect(client, approval)));
  const missing = ofEach.filter((_, index) => !approved[index]);
  if (missing.length > 1) return [{ kind: "approveCollection", transaction: ofCollection }];
  return missing.map((transaction) => ({ kind: "approveNft", transaction }));
}

/** Checks that a mined approval is enough, and waits until the node shows it. */
export async function confirmApproval(
  context: WriteContext,
  { transaction, needs }: Approval,
  receipt: TransactionReceipt,
): Promise<void> {
  if (needs) {
    // Wallets let people edit the amount, so the event says what was really approved.
    const allowance = parseEventLogs({ abi: erc20Abi, eventName: "Approval", logs: receipt.logs })
      .filter(({ address }) => sameAddress(address, needs.currency))
      .findLast(({ args }) => sameAddress(args.spender, needs.spender))?.args.value;
    if (allowance !== undefined && allowance < needs.amount) {
      const { currency, amount: needed } = needs;
      throw new WriteError({ kind: "allowanceLowered", currency, allowance, needed });
    }
  }

  const isVisible = await eventually(context, LAG_POLLS, async () =>
    needs
      ? (await getAllowance(context, needs.currency, needs.spender)) >= needs.amount
      : hasEffect(context.client, transaction),
  );
  if (!isVisible) throw new WriteError({ kind: "approvalNotVisible" });
}
