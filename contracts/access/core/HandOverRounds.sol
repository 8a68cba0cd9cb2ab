// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectionId} from "../ConnectionId.sol";
import {Access, Round} from "./Store.sol";

/// @title Keeps an offer stale when its seats have left a connection's id and come back
/// @notice An offer names an id and a serial, and both are then as they were. So such an id starts a new round, which
/// its later offers name in their nonce.
/// @dev Serials only rise, so an id can't have had one above the highest that it has had.
library HandOverRounds {
    uint256 private constant NONCE_SHIFT = 192;

    /// @notice Call it before the id's sale is replaced by seats of `serial`.
    function noteArrival(Access storage access, ConnectionId id, uint40 serial) internal {
        uint40 highest = access.sales[id].serial;
        if (highest == 0) return;
        Round storage round = access.rounds[id];
        if (round.upTo > highest) highest = round.upTo;
        if (serial <= highest) (round.count, round.upTo) = (round.count + 1, highest);
    }

    /// @return 0 for a sale that is new to the id.
    function current(Access storage access, ConnectionId id) internal view returns (uint64) {
        Round storage round = access.rounds[id];
        return access.sales[id].serial <= round.upTo ? round.count : 0;
    }

    function isCurrent(Access storage access, ConnectionId id, uint256 nonce) internal view returns (bool) {
        uint256 round = current(access, id);
        return round == 0 || nonce >> NONCE_SHIFT == round;
    }
}
