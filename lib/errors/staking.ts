import { defineErrors } from "@/lib/errors/catalogue";
import { demoNftAbi } from "@/lib/generated/demoNft";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";

export const stakingErrors = defineErrors([...stakingPoolAbi, ...stakingPoolFactoryAbi], {
  NoNftsGiven: "Select at least one NFT.",
  HoldAboveLimit: ([hold, limit], f) =>
    `The pool now holds NFTs for ${f.duration(hold)}, not the ${f.duration(limit)} you were shown. Nothing was staked. Check the new terms and try again.`,
  UnbondingAboveLimit: ([period, limit], f) =>
    `Unbonding now takes ${f.duration(period)}, not the ${f.duration(limit)} you were shown. Nothing was staked. Check the new terms and try again.`,
  InvalidStakeData:
    "The transfer carried data that the pool doesn't understand. Send the NFT with no data, or stake it on the pool's page.",
  AlreadyStaked: ([, id]) =>
    `NFT #${id} is staked or unbonding in this pool, and only its staker can move it. Choose another.`,
  NotStaker: ([, id]) =>
    `This account has no stake of NFT #${id} here. Switch to the account that staked it.`,
  StillLocked: ([id, until], f) =>
    `NFT #${id} is locked until ${f.time(until)}. Unstake it then. Its rewards can be claimed now.`,
  AlreadyUnstaked: ([id, from], f) =>
    `NFT #${id} is already unstaked. Claim it from ${f.time(from)}.`,
  NotUnstaked: ([id]) => `NFT #${id} is still staked. Unstake it first.`,
  StillUnbonding: ([id, until], f) =>
    `NFT #${id} is unbonding until ${f.time(until)}. Claim it then.`,
  NftNotReceived: ([, id]) =>
    `The collection didn't hand over NFT #${id}. Check that you own it, that the pool is approved, and that the collection isn't paused.`,
  NftNotReturned: ([, id]) =>
    `The collection didn't let NFT #${id} leave the pool: it may be paused, or the NFT may not be there. Nothing changed. Leave this one out, or try again later.`,
  StrayHoldsRewards: ([, id]) =>
    `Moving NFT #${id} would take reward funds along. Close the pool and withdraw what is unearned instead.`,
  PoolClosed:
    "This pool is closed, and takes no more NFTs or funds. You can still unstake and claim.",
  PoolStillOpen: "Unearned funds stay in an open pool. Close the pool first.",
  NotPoolManager:
    "Only the pool's owner and managers can change this. Switch to one of their accounts.",
  NotPoolFactory: "A pool is set up once, by its factory. Create a new pool instead.",
  ZeroAddress: "The zero address can't be used here. Enter a real address.",
  PoolNeedsOwner: "A pool always has an owner. Hand it over or close it instead.",
  PoolNeedsCollection: "Add at least one collection.",
  WrongHostId: "A pool keeps its modules under id 0. Use that id.",
  PoolNameTooLong: ([length, limit]) =>
    `The name takes ${length} bytes and the limit is ${limit}. Shorten it.`,
  InvalidRewardRate: ([rate]) =>
    rate === 0n
      ? "The reward must be more than 0. Raise it."
      : "That reward is too large. Lower it.",
  InvalidEpochLength: ([, limit], f) =>
    `An epoch lasts from 1 second to ${f.duration(limit)}. Choose a length in that range.`,
  HoldTooLong: ([, limit], f) =>
    `The minimum staking time can be at most ${f.duration(limit)}. Shorten it.`,
  LockTooLong: ([epochs, length, limit], f) =>
    `A lock of ${epochs} epochs of ${f.duration(length)} is longer than the limit of ${f.duration(limit)}. Use fewer or shorter epochs.`,
  UnbondingTooLong: ([, limit], f) =>
    `Unbonding can take at most ${f.duration(limit)}. Shorten it.`,
  NotACollection: ([collection], f) =>
    `${f.address(collection)} is not an ERC-721 collection on this network, or is the reward token. Check the address.`,
  CollectionAlreadyAllowed: ([collection], f) =>
    `${f.address(collection)} is on the pool's list already. Choose another collection.`,
  CollectionNotAllowed: ([collection], f) =>
    `This pool doesn't take the collection at ${f.address(collection)}. Choose one from its list.`,
  TooManyCollections: ([limit]) => `A pool takes at most ${limit} collections. Remove one first.`,
  CheckpointUnorderedInsertion: "The network reported a time in the past. Try again.",
});

const NO_SUCH_NFT = "That NFT doesn't exist. Check its number.";
const NOT_YOURS = "That NFT is not this account's to move. Switch to the account that owns it.";
const NOT_ZERO = "The zero address can't hold NFTs. Enter a real address.";
const NOT_OFFERED = "This collection doesn't mint that way. Use its mint function.";

/** `DemoNFT`, and with it any other ERC721A collection. */
export const demoNftErrors = defineErrors(demoNftAbi, {
  MintTooLarge: ([, limit]) => `At most ${limit} can be minted at once. Mint fewer.`,
  NotEnoughLeft: ([, left]) =>
    left === 0n ? "The collection is sold out. Use another." : `Only ${left} are left. Mint fewer.`,
  MintZeroQuantity: "Mint at least one.",
  ApprovalCallerNotOwnerNorApproved: NOT_YOURS,
  TransferCallerNotOwnerNorApproved: NOT_YOURS,
  TransferFromIncorrectOwner: NOT_YOURS,
  ApprovalQueryForNonexistentToken: NO_SUCH_NFT,
  OwnerQueryForNonexistentToken: NO_SUCH_NFT,
  URIQueryForNonexistentToken: NO_SUCH_NFT,
  BalanceQueryForZeroAddress: NOT_ZERO,
  MintToZeroAddress: NOT_ZERO,
  TransferToZeroAddress: NOT_ZERO,
  TransferToNonERC721ReceiverImplementer: "That address can't receive NFTs. Choose another.",
  TokenAlreadyExists: "That NFT exists already. Choose another number.",
  MintERC2309QuantityExceedsLimit: NOT_OFFERED,
  NotCompatibleWithSpotMints: NOT_OFFERED,
  OwnershipNotInitializedForExtraData: NOT_OFFERED,
  SequentialMintExceedsLimit: NOT_OFFERED,
  SequentialUpToTooSmall: NOT_OFFERED,
  SpotMintTokenIdTooSmall: NOT_OFFERED,
});
