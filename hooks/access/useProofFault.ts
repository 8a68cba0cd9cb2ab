import { useChainRead } from "@/hooks/chain/useChainRead";
import { useMoney } from "@/hooks/money/useMoney";
import { findProofShortfall, getEligibility } from "@/lib/access/eligibility";
import type { ConnectionRef, CurrencyAmount, ProofSet } from "@/lib/access/types";

/**
 * Why a member should not make a payment that would fail their role's continuous proofs. `proofs`
 * must be the role's current ones. Pass no payer if someone else pays.
 */
export function useProofFault(
  payer: ConnectionRef | false | undefined,
  { role, proofs }: { role: number; proofs: ProofSet },
  payment: CurrencyAmount,
): string | undefined {
  const money = useMoney(payment.currency);
  const { data: eligibility } = useChainRead(
    ["eligibility", payer && [payer.accessId, payer.account], role, proofs],
    payer && proofs.continuous && ((client) => getEligibility(client, { ...payer, role })),
  );
  const shortfall = findProofShortfall(proofs, eligibility, payment);
  if (shortfall === 0n) return undefined;
  return `Paying would leave you with less than this role needs you to keep, and shut you out. Add ${money?.(shortfall) ?? "more"} to your wallet first.`;
}
