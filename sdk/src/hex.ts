export {
  getHexProceeds,
  getHexSettings,
  getHexStake,
  getHexStakes,
  type HexSettings,
  type HexStake,
} from "@/lib/hex/reads";
export {
  getHexPhase,
  getHexSchedule,
  hexFeeFromBps,
  quoteHexStake,
  type HexPhase,
  type HexSchedule,
} from "@/lib/hex/terms";
export { HEX_FULL_FEE } from "@/lib/money/hexFee";
export {
  acceptHexOwnership,
  getOpenedHexStakeId,
  mintDemoHex,
  offerHexOwnership,
  setHexFee,
  stakeHex,
  transferHexStake,
  unstakeHex,
  withdrawHexFees,
} from "@/lib/hex/writes";
