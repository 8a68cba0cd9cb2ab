import { formatUnits } from "viem";

import { hexMockAbi } from "@/lib/generated/hexMock";
import { hexTransferableAbi } from "@/lib/generated/hexTransferable";
import { hexFeeToPpm } from "@/lib/money/hexFee";

import { defineErrors } from "./catalogue";

const percent = (fee: bigint): string => `${formatUnits(hexFeeToPpm(fee), 4)}%`;

export const hexErrors = defineErrors([...hexTransferableAbi, ...hexMockAbi], {
  HexFeeChanged: ([seen, fee]) =>
    `The fee changed from ${percent(seen)} to ${percent(fee)}, so nothing was staked. Check the new figures and stake again.`,
  HexFeeTooHigh: "The fee cannot be above 100%. Enter a lower one.",
  HexStakingClosed: "New stakes are closed for now. Open stakes can still be ended or transferred.",
  HexDaysOutOfRange: ([, limit]) => `Choose a term of 1 to ${limit} days.`,
  HexStakeTooSmall: "Nothing would be left to stake after the fee. Enter a larger amount.",
  HexStakeTooLarge: ([, limit], f) =>
    `One stake holds at most ${f.amount(limit)}. Split it into several.`,
  NotHexStakeOwner: ([id]) =>
    `Only the owner of stake #${id} can end it. Switch to the wallet that owns it.`,
  HexProceedsTooLow: ([id, proceeds, minimum], f) =>
    `Stake #${id} now returns ${f.amount(proceeds)}, not ${f.amount(minimum)}, so it was left open. Check the new figure before you end it.`,
  HexDecimalsUnsupported: "Deploy the test HEX with 8 or 18 decimals.",
  HexIndexIsStale: "That stake has ended or moved in the list. Look up its index again.",
});
