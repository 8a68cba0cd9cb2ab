// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title The staking functions of the HEX token
/// @notice HEX burns what is staked and mints what a stake returns, so staking needs no approval.
interface IHex {
    /// @notice Appends a stake of 1 to 5555 days to the caller's list.
    function stakeStart(uint256 newStakedHearts, uint256 newStakedDays) external;

    /// @notice Ends a stake, and moves the list's last stake into its index. Reverts if the index holds another id.
    function stakeEnd(uint256 stakeIndex, uint40 stakeIdParam) external;

    function stakeCount(address staker) external view returns (uint256);

    function stakeLists(
        address staker,
        uint256 stakeIndex
    )
        external
        view
        returns (
            uint40 stakeId,
            uint72 stakedHearts,
            uint72 stakeShares,
            uint16 lockedDay,
            uint16 stakedDays,
            uint16 unlockedDay,
            bool isAutoStake
        );
}
