// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A pool's rewards
/// @notice Each staked NFT earns `rewardPerSecond` for every second that the pool can pay to all of them in full.
/// Seconds that it cannot pay are never made up. The reward token must not rebase.
interface IPoolRewards {
    event Funded(address indexed from, uint256 amount);
    event RewardsClaimed(address indexed staker, address indexed to, uint256 amount);
    event Closed();
    event UnearnedWithdrawn(address indexed to, uint256 amount);

    error PoolClosed();
    error PoolStillOpen();

    /// @notice Adds to the rewards. It is a gift: only the owner can get unearned funds out, by closing the pool.
    /// ETH sent with no data does the same.
    function fund(uint256 amount) external payable;

    /// @notice Counts funds that came by plain transfer, from now on. Staking, unstaking and claiming do so too.
    function update() external;

    /// @notice Pays the caller all that they have earned.
    function claimRewards() external returns (uint256 amount);

    /// @notice Pays all that the caller has earned to another address.
    function claimRewardsTo(address to) external returns (uint256 amount);

    /// @notice Stops rewards and staking for good, and lifts every wait. Earned rewards stay owed. Owner only.
    /// @dev It moves no money, so a paused reward token cannot keep a pool open.
    function close() external;

    /// @notice Pays out all that a closed pool holds beyond what it owes. Owner only.
    function withdrawUnearned(address to) external returns (uint256 amount);

    /// @notice An ERC-20, or the zero address for ETH.
    function rewardCurrency() external view returns (address);

    function rewardPerSecond() external view returns (uint256);

    function isClosed() external view returns (bool);

    /// @notice How many NFTs are staked now. Unbonding ones do not count.
    function totalStaked() external view returns (uint256);

    /// @notice What `account` can claim now.
    function earned(address account) external view returns (uint256);

    /// @notice The seconds that each NFT of `account` has ever spent staked, added up, paid or not.
    function stakingTime(address account) external view returns (uint256);

    /// @return owed Earned and not yet claimed.
    /// @return unearned The rest of the balance.
    /// @return uncounted The part of `unearned` that came by plain transfer and waits for an update.
    function rewardFunds() external view returns (uint256 owed, uint256 unearned, uint256 uncounted);

    /// @notice When rewards pause if nobody stakes, unstakes or funds. A time that has come means that they are
    /// paused. The largest uint256 while nothing is staked.
    function fundsRunOutAt() external view returns (uint256);
}
