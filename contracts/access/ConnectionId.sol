// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Which of an access's connections: its `number` shifted left by 160 bits, plus its account.
type ConnectionId is uint256;

using ConnectionIds for ConnectionId global;

/// @title The one place that knows how a connection's id is made up
library ConnectionIds {
    /// @dev Earlier time is stored as a connection of its own, with this bit set in its id and its place.
    uint256 private constant EARLIER = 1 << 255;

    function idOf(address member, uint256 index) internal pure returns (ConnectionId) {
        return ConnectionId.wrap((index << 160) | uint160(member));
    }

    /// @notice The account's connection number 0, which functions that take an account are about.
    function firstOf(address member) internal pure returns (ConnectionId) {
        return ConnectionId.wrap(uint160(member));
    }

    function account(ConnectionId id) internal pure returns (address) {
        return address(uint160(ConnectionId.unwrap(id)));
    }

    function number(ConnectionId id) internal pure returns (uint256) {
        return ConnectionId.unwrap(id) >> 160;
    }

    /// @notice Where the time that was paid for under earlier terms is kept.
    function earlier(ConnectionId id) internal pure returns (ConnectionId) {
        return ConnectionId.wrap(ConnectionId.unwrap(id) | EARLIER);
    }

    /// @notice Where the roster keeps the id's entry. That of earlier time is out of every page's reach.
    function rosterKey(ConnectionId id, uint32 place) internal pure returns (uint256) {
        return (ConnectionId.unwrap(id) & EARLIER) | place;
    }

    function isNone(ConnectionId id) internal pure returns (bool) {
        return ConnectionId.unwrap(id) == 0;
    }

    function equals(ConnectionId id, ConnectionId other) internal pure returns (bool) {
        return ConnectionId.unwrap(id) == ConnectionId.unwrap(other);
    }
}
