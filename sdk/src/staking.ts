export {
  getDemoNftPrice,
  mintDemoNfts,
  mintDemoRewards,
  withdrawDemoNftProceeds,
} from "@/lib/staking/demo";
export {
  acceptPoolOwnership,
  addPoolCollection,
  closePool,
  createPool,
  getCreatedPoolAddress,
  offerPoolOwnership,
  removePoolCollection,
  replacePoolCollection,
  returnStrayNft,
  setPoolCollections,
  setPoolEpochLength,
  setPoolLockPeriod,
  setPoolManager,
  setPoolUnbondingPeriod,
  withdrawUnearnedRewards,
} from "@/lib/staking/manage";
export {
  canSetPoolCollections,
  getPool,
  getPoolAddresses,
  isStakingPool,
  POOL_HOST_ID,
  type Pool,
} from "@/lib/staking/pools";
export {
  getPoolStaker,
  getStakePhase,
  getStakePositions,
  type NftRef,
  type PoolStaker,
  type StakePhase,
  type StakePosition,
} from "@/lib/staking/positions";
export { getPoolStatus, type PoolStatus } from "@/lib/staking/rewards";
export {
  claimNfts,
  claimPoolRewards,
  fundPool,
  stakeNftByTransfer,
  stakeNfts,
  unstakeNfts,
  updatePool,
} from "@/lib/staking/stake";
export { findStakedNfts } from "@/lib/staking/stakerView";
