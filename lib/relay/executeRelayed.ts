// The write path for an account with no ETH: it signs, and the app's relayer sends.
import type { Hex, TransactionReceipt } from "viem";

import { isContractWallet, sameAddress } from "@/lib/chain/address";
import { valueOf, type Call } from "@/lib/chain/call";
import type { AccessContracts } from "@/lib/config/deployment";
import { supports } from "@/lib/config/features";
import { fundCallIn } from "@/lib/relay/fundCall";
import { signUnfunded } from "@/lib/relay/signCall";
import { checkFunding, checkPermit, withCheckedSignatures } from "@/lib/relay/smartWallet";
import type { SignedCall } from "@/lib/relay/types";
import { requestOf, viaRelayer } from "@/lib/relay/viaRelayer";
import { findUnapproved } from "@/lib/tx/approvals";
import { carryOut, reporterOf } from "@/lib/tx/carryOut";
import { addPermits, getPermitTerms, signPermits, takesPermits } from "@/lib/tx/permit";
import { checkBeforeApproval, checkCall } from "@/lib/tx/preflight";
import { checkWallet, planIntent } from "@/lib/tx/submit";
import type { Intent, WriteContext } from "@/lib/tx/types";
import { WriteError } from "@/lib/tx/writeError";

/** An account that can't pay for this much gas is relayed. */
const USUAL_GAS = 400_000n;

/** Whether these calls can all be signed, and the account is too short of ETH to send them. */
export async function needsRelayer(
  context: WriteContext,
  contracts: AccessContracts,
  calls: readonly Call[],
): Promise<boolean> {
  const canBeSigned = (call: Call): boolean =>
    sameAddress(call.to, contracts.AccessRegistry) && valueOf(call) === 0n && !call.nfts;
  if (!supports(contracts, "signedCalls") || !calls.every(canBeSigned)) return false;
  const { client, account: address } = context;
  const [balance, gasPrice, isContract] = await Promise.all([
    client.getBalance({ address }),
    client.getGasPrice(),
    isContractWallet(context),
  ]);
  return !isContract && balance <= USUAL_GAS * gasPrice;
}

export async function executeRelayed(
  context: WriteContext,
  contracts: AccessContracts,
  call: Call,
): Promise<TransactionReceipt> {
  const report = reporterOf(context);
  await checkWallet(context);
  await checkCall(context, call);
  await checkBeforeApproval(context, call);

  report("signing");
  const signer = withCheckedSignatures(context);
  const permitted = await withAllowance(signer, call);
  const data = permitted ?? call.data;
  const unfunded = await signUnfunded(signer, { contracts, call: { ...call, data } });
  const signed: SignedCall = permitted
    ? { ...unfunded, funding: { method: "allowance" } }
    : await fundCallIn(signer, { contracts, signed: unfunded });
  await checkFunding(context, call.to, signed);
  await checkWallet(context);

  const { nonce, deadline } = signed.message;
  const intent: Intent = {
    ...(await planIntent(context, { to: call.to, data, value: 0n })),
    guard: { kind: "signedCall", nonce, deadline },
    request: requestOf("relay", signed),
  };
  return (await carryOut(context, intent, viaRelayer(context), report)) as TransactionReceipt;
}

/**
 * The call's data, with permits in it if it needs a lasting allowance that is not there. They then
 * cover its payment too, since a permit that the funding carried would have the same nonce.
 */
async function withAllowance(context: WriteContext, call: Call): Promise<Hex | undefined> {
  const { allowance } = call;
  const lacking = allowance ? await findUnapproved(context, call) : [];
  if (!allowance || !lacking.includes(allowance)) return undefined;
  const terms = takesPermits(call) && (await getPermitTerms(context, allowance.spender, allowance));
  if (!terms)
    throw new WriteError({
      kind: "notRelayed",
      reason: "This token can't be approved by a signature alone.",
    });
  const permits = await signPermits(context, terms, lacking);
  const { currency, spender, permit } = permits[0]!;
  await checkPermit(context, currency, spender, permit);
  return addPermits(call, permits);
}
