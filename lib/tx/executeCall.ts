import type { Hex, TransactionReceipt } from "viem";

import { isContractWallet } from "@/lib/chain/address";
import { valueOf, type Allowance, type Call } from "@/lib/chain/call";
import { isRejection } from "@/lib/chain/rpcFailure";
import { confirmApproval, planAllowances, planNftApprovals } from "@/lib/tx/approvals";
import { reporterOf } from "@/lib/tx/carryOut";
import { getGasLimit, withGasMargin } from "@/lib/tx/gasLimit";
import {
  addPermits,
  getPermitTerms,
  isPermitAccepted,
  signPermits,
  takesPermits,
  type PermitTerms,
} from "@/lib/tx/permit";
import { eventually } from "@/lib/tx/poll";
import { checkBeforeApproval, checkCall } from "@/lib/tx/preflight";
import { simulate } from "@/lib/tx/simulate";
import { checkWallet, submit } from "@/lib/tx/submit";
import type { Report, StepKind, Transaction, WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** An RPC address may be several nodes, so one can show an approval that the next has yet to see. */
const SIMULATIONS_AFTER_APPROVAL = 4;

interface PreparedCall {
  /** The gas that the call needs, or that other data for its contract does. It throws a refusal. */
  estimate: (data?: Hex) => Promise<bigint>;
  send: (estimate: bigint) => Promise<TransactionReceipt>;
}

/**
 * The one write path. Checks the wallet and the balance, gets a permit or an exact approval if the
 * call needs one, simulates, has it signed, and returns the receipt once reads can see it.
 */
export async function executeCall(context: WriteContext, call: Call): Promise<TransactionReceipt> {
  const { estimate, send } = await prepareCall(context, call);
  return send(await estimate());
}

/** The checks and approvals. Until those are done, a call can't be estimated. */
export async function prepareCall(context: WriteContext, call: Call): Promise<PreparedCall> {
  await checkWallet(context);
  await checkCall(context, call);

  const ofNfts = call.nfts ? await planNftApprovals(context, call.to, call.nfts) : [];
  let ofToken = await planAllowances(context, call);
  const needsApproval = ofNfts.length + ofToken.length > 0;
  if (needsApproval) await checkBeforeApproval(context, call);

  const done: StepKind[] = [];
  const reporter = (ahead: StepKind[]): Report => {
    const report = reporterOf(context, [...done, ...ahead], done.length);
    report("preparing");
    return report;
  };

  let { data } = call;
  const lacking = ofToken.flatMap(({ needs }) => needs ?? []);
  const terms = lacking[0] && (await findPermit(context, call, lacking[0]));
  if (terms) {
    const report = reporter(["permit", ...ofNfts.map(({ kind }) => kind), "send"]);
    const permitted = await tryPermits(context, call, lacking, terms, report);
    // Without a usable permit: someone else submitted it, leaving nothing to approve, or it failed.
    ofToken = permitted ? [] : await planAllowances(context, call);
    if (ofToken.length === 0) done.push("permit");
    data = permitted ?? data;
  }

  const approvals = [...ofToken, ...ofNfts];
  for (const [index, approval] of approvals.entries()) {
    const report = reporter([...approvals.slice(index).map(({ kind }) => kind), "send"]);
    const gas = await simulatePatiently(context, approval.transaction, index > 0);
    const outcome = await submit(context, approval.transaction, withGasMargin(gas), report);
    if (outcome !== "effective") await confirmApproval(context, approval, outcome);
    done.push(approval.kind);
  }

  const report = reporter(["send"]);
  const transaction = { to: call.to, data, value: valueOf(call) };
  await checkWallet(context);
  return {
    estimate: (other = data) =>
      simulatePatiently(context, { ...transaction, data: other }, approvals.length > 0),
    async send(estimate) {
      const gas = await getGasLimit(context, call, estimate);
      const outcome = await submit(context, transaction, gas, report);
      if (outcome === "effective") throw new WriteError({ kind: "outcomeUnknown" });
      return outcome;
    },
  };
}

async function findPermit(
  context: WriteContext,
  call: Call,
  spend: Allowance,
): Promise<PermitTerms | undefined> {
  if (!takesPermits(call) || (await isContractWallet(context))) return undefined;
  return getPermitTerms(context, spend.spender, spend);
}

/** The call's data with its permits in it, or undefined if the wallet or the token can't do them. */
async function tryPermits(
  context: WriteContext,
  call: Call,
  allowances: readonly Allowance[],
  terms: PermitTerms,
  report: Report,
): Promise<Hex | undefined> {
  await checkWallet(context);
  report("signing");
  const permits = await signPermits(context, terms, allowances).catch((error: unknown) => {
    if (isRejection(error)) throw error;
    return [];
  });
  // The token would take a later one only after the first, so that one speaks for all.
  const [first] = permits;
  const works =
    first && (await isPermitAccepted(context, first.currency, first.spender, first.permit));
  return works ? addPermits(call, permits) : undefined;
}

async function simulatePatiently(
  context: WriteContext,
  transaction: Transaction,
  followsApproval: boolean,
): Promise<bigint> {
  let gas: bigint | undefined;
  if (followsApproval) {
    await eventually(context, SIMULATIONS_AFTER_APPROVAL, async () => {
      gas = await simulate(context, transaction);
      return true;
    });
  }
  return gas ?? simulate(context, transaction);
}
