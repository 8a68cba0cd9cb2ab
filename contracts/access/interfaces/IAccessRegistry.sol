// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectionId} from "../ConnectionId.sol";

/// @title What the registry answers without a part, beside ERC-721, `isConnected` and signed calls
interface IAccessRegistry {
    /// @notice Holder only. Withdraws earnings that are already settled.
    function withdrawEarnings(uint256 accessId, address currency, uint256 amount, address to) external;

    /// @notice The serial of an open connection's sale, or 0. By this a calendar learns that a booking has ended.
    function openSerial(uint256 accessId, ConnectionId connectionId) external view returns (uint40);

    /// @notice How often the access has changed hands. By this discounts learn that their holder has gone.
    function tenureOf(uint256 accessId) external view returns (uint256);

    /// @notice The currency of a role's newest terms, retired or not. By this a calendar or discounts learn whether a
    /// sum still means what it did. Reverts for a role that does not exist.
    function currencyOf(uint256 accessId, uint8 role) external view returns (address);

    /// @notice What the top 64 bits of a hand-over's nonce must be for this connection, or 0 if they can be anything.
    /// It goes up when the id is handed seats that it may have had before, so that its earlier offers stay stale.
    function handOverRound(uint256 accessId, ConnectionId connectionId) external view returns (uint64);
}
