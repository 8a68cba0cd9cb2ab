import { formatNumber } from "@/lib/format";
import { hexFeeToPpm } from "@/lib/hex/terms";

/** "1%", "0.25%". */
export function formatFee(fee: bigint): string {
  return `${formatNumber(hexFeeToPpm(fee), 4)}%`;
}
