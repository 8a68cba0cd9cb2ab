// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice One NFT in a pool. Only `collection` and `id` are filled in if the pool has no such position.
/// @param unlockAt The first second at which it can be unstaked. Closing the pool lifts this wait.
/// @param unbondingPeriod Its wait between unstaking and claiming. Closing the pool lifts this one too.
/// @param unstakedAt 0 while it is staked.
/// @param releaseAt The first second at which it can be claimed, or 0 while it is staked.
/// @param accrued All that it has earned since it was staked, claimed or not.
struct Position {
    address owner;
    address collection;
    uint256 id;
    uint256 stakedAt;
    uint256 unlockAt;
    uint256 unbondingPeriod;
    uint256 unstakedAt;
    uint256 releaseAt;
    uint256 rewardPerSecond;
    uint256 accrued;
}

/// @title Stake NFTs, earn by the second, unbond and claim
/// @notice An NFT's unlock time and unbonding period are fixed when it is staked, and only its staker can take it out.
/// Sending an NFT by `safeTransferFrom` stakes it for its previous owner. The transfer's data is then empty, or
/// `abi.encode(maxHold, maxUnbonding)`.
interface IStakingPool {
    event Staked(
        address indexed staker,
        address indexed collection,
        uint256[] ids,
        uint256 unlockAt,
        uint256 unbondingPeriod
    );
    /// @notice Those with no unbonding period, and all in a closed pool, left the pool in the same call.
    event Unstaked(address indexed staker, address indexed collection, uint256[] ids);
    event Claimed(address indexed staker, address indexed collection, uint256[] ids);
    /// @notice `claim` returned the NFTs but could not pay the rewards, which stay owed.
    event RewardsDeferred(address indexed staker);
    event StrayReturned(address indexed collection, uint256 indexed id, address indexed to);

    error NoNftsGiven();
    error HoldAboveLimit(uint256 hold, uint256 maxHold);
    error UnbondingAboveLimit(uint256 period, uint256 maxUnbonding);
    error InvalidStakeData();
    /// @notice The NFT has a position here, staked or unbonding.
    error AlreadyStaked(address collection, uint256 id);
    error NotStaker(address collection, uint256 id, address account);
    error StillLocked(uint256 id, uint256 unlockAt);
    error AlreadyUnstaked(uint256 id, uint256 releaseAt);
    error NotUnstaked(uint256 id);
    error StillUnbonding(uint256 id, uint256 releaseAt);
    /// @notice The collection did not hand the NFT to the pool.
    error NftNotReceived(address collection, uint256 id);
    /// @notice The collection did not let the NFT leave the pool.
    error NftNotReturned(address collection, uint256 id);
    /// @notice Moving the NFT would take reward funds along, as with a token that is both ERC-20 and ERC-721.
    error StrayHoldsRewards(address collection, uint256 id);

    /// @notice Stakes the caller's NFTs on whatever waits apply when the call is mined. Either kind of approval works.
    function stake(address collection, uint256[] calldata ids) external;

    /// @notice Stakes, unless the hold or the unbonding period is longer than the caller accepts, in seconds.
    function stake(address collection, uint256[] calldata ids, uint256 maxHold, uint256 maxUnbonding) external;

    /// @notice Stops the NFTs' rewards and starts their unbonding. Those that have none come back at once.
    /// Rewards are booked, not paid.
    function unstake(address collection, uint256[] calldata ids) external;

    /// @notice Returns unbonded NFTs, with all of the caller's rewards. Rewards that cannot be paid stay owed.
    function claim(address collection, uint256[] calldata ids) external;

    /// @notice Sends back an NFT that came by plain `transferFrom`, never one that has a position. Owner only.
    function returnStray(address collection, uint256 id, address to) external;

    function getPosition(address collection, uint256 id) external view returns (Position memory);
}
