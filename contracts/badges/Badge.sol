// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Holding} from "../access/AccessTypes.sol";
import {IConnectionViews} from "../access/interfaces/IConnectionViews.sol";
import {IBadge} from "./IBadges.sol";

/// @title The code of every badge. Each is a clone that carries its access and role.
contract Badge is IBadge {
    IConnectionViews private immutable REGISTRY;

    constructor(address registry) {
        REGISTRY = IConnectionViews(registry);
    }

    /// @inheritdoc IBadge
    function balanceOf(address account) external view returns (uint256 seats) {
        (uint256 accessId, uint8 role) = _subject();
        Holding[] memory all = REGISTRY.getHoldings(accessId, account);
        for (uint256 i; i < all.length; ++i) {
            if (all[i].connected && (role == 0 || all[i].info.role == role)) seats += all[i].sale.quantity;
        }
    }

    /// @inheritdoc IBadge
    function name() external view returns (string memory) {
        (uint256 accessId, uint8 role) = _subject();
        string memory access = string.concat("Latchkey access ", Strings.toString(accessId));
        return role == 0 ? access : string.concat(access, ", role ", Strings.toString(role));
    }

    /// @inheritdoc IBadge
    function symbol() external pure returns (string memory) {
        return "MEMBER";
    }

    function _subject() private view returns (uint256 accessId, uint8 role) {
        return abi.decode(Clones.fetchCloneArgs(address(this)), (uint256, uint8));
    }
}
