// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the registry answers without a part, beside ERC-721, `isConnected` and signed calls
interface IAccessRegistry {
    /// @notice Holder only. Withdraws earnings that are already settled.
    function withdrawEarnings(uint256 accessId, address currency, uint256 amount, address to) external;

    /// @notice The serial of an open connection's sale, or 0. By this a calendar learns that a booking has ended.
    function openSerial(uint256 accessId, uint256 connectionId) external view returns (uint40);
}
