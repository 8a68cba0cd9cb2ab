// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";

import {Badge} from "./Badge.sol";
import {IBadges} from "./IBadges.sol";

/// @title The badges of one registry
contract Badges is IBadges {
    address private immutable CODE;

    constructor(address registry) {
        CODE = address(new Badge(registry));
    }

    /// @inheritdoc IBadges
    function createBadge(uint256 accessId, uint8 role) external returns (address badge) {
        badge = badgeOf(accessId, role);
        if (badge.code.length != 0) return badge;
        Clones.cloneDeterministicWithImmutableArgs(CODE, abi.encode(accessId, role), 0);
        emit BadgeCreated(accessId, role, badge);
    }

    /// @inheritdoc IBadges
    function badgeOf(uint256 accessId, uint8 role) public view returns (address) {
        return Clones.predictDeterministicAddressWithImmutableArgs(CODE, abi.encode(accessId, role), 0);
    }
}
