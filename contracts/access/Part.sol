// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessErrors} from "./interfaces/AccessErrors.sol";

/// @title A piece of the registry's code, which runs only on the registry's storage
abstract contract Part {
    address private immutable SELF = address(this);
    address private immutable NEXT;

    /// @dev Every function of a part has it.
    modifier routed() {
        _requireRouted();
        _;
    }

    constructor(address next) {
        NEXT = next;
    }

    /// @notice The next part in the list, or the zero address after the last. No call is handed on to it.
    function nextPart() external view returns (address) {
        return NEXT;
    }

    function _requireRouted() internal view {
        if (address(this) == SELF) revert AccessErrors.PartCalledDirectly();
    }
}
