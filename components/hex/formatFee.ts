import { hexFeeToPpm } from "@/lib/money/hexFee";
import { formatNumber } from "@/lib/text/format";

/** "1%", "0.25%". */
export function formatFee(fee: bigint): string {
  return `${formatNumber(hexFeeToPpm(fee), 4)}%`;
}
