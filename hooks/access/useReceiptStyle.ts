import { useCurrency } from "@/hooks/money/useCurrency";
import type { Quote } from "@/lib/modules/fees";
import type { AmountStyle } from "@/lib/text/format";

/** Lines up a payment's figures as a till does: 9.60 under 120.00, and no cents if none has any. */
export function useReceiptStyle({ currency, amount, deposit, added }: Quote): AmountStyle {
  const unit = 10n ** BigInt(useCurrency(currency).data?.decimals ?? 0);
  const lines = [amount, deposit, ...added.map((charge) => charge.amount)];
  return { minDecimals: lines.some((line) => line % unit !== 0n) ? 2 : 0 };
}
