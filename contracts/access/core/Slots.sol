// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Status} from "../AccessTypes.sol";
import {Entry, Head} from "./Store.sol";

/// @title Writes each of a connection's two slots in one store, where the compiler would take one a field
/// @dev The shifts follow the order and widths of the structs' fields.
library Slots {
    function write(
        Head storage head,
        uint128 held,
        uint40 end,
        uint40 clock,
        uint32 place,
        Status status,
        uint8 flags
    ) internal {
        uint256 word = held | (uint256(end) << 128) | (uint256(clock) << 168) | (uint256(place) << 208);
        word |= (uint256(status) << 240) | (uint256(flags) << 248);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sstore(head.slot, word)
        }
    }

    function write(
        Entry storage entry,
        address account,
        uint40 start,
        uint8 role,
        uint24 version,
        uint8 step,
        uint8 phase,
        uint8 proven
    ) internal {
        uint256 word = uint160(account) | (uint256(start) << 160) | (uint256(role) << 200) | (uint256(version) << 208);
        word |= (uint256(step) << 232) | (uint256(phase) << 240) | (uint256(proven) << 248);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sstore(entry.slot, word)
        }
    }
}
