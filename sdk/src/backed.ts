export { inspectStakedToken, type StakeClaim, type StakeInspection } from "@/lib/backed/inspect";
export {
  getAccountBacking,
  getBackedToken,
  getBackedTokens,
  getDrawableAmount,
  getStakedAmount,
  type BackedAccessor,
  type BackedToken,
} from "@/lib/backed/reads";
export {
  addAccessor,
  burnBackedToken,
  drawFromBackedToken,
  getMintedBackedTokenId,
  mintBackedToken,
  removeAccessor,
  topUpBackedToken,
  transferBackedToken,
} from "@/lib/backed/writes";
