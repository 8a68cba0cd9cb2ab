// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

import {AccessErrors} from "../access/interfaces/AccessErrors.sol";
import {IAccessRegistry} from "../access/interfaces/IAccessRegistry.sol";

/// @title A contract that one registry consults on the way in, and that each access's holder sets up
/// @notice It has no owner, holds no money, and the registry gives it no power.
abstract contract SalesHelper {
    address internal immutable REGISTRY;

    error NotRegistry(address caller);

    modifier onlyRegistry() {
        if (msg.sender != REGISTRY) revert NotRegistry(msg.sender);
        _;
    }

    modifier onlyHolder(uint256 accessId) {
        if (msg.sender != IERC721(REGISTRY).ownerOf(accessId)) revert AccessErrors.NotHolder(accessId, msg.sender);
        _;
    }

    constructor(address registry) {
        REGISTRY = registry;
    }

    function _currencyOf(uint256 accessId, uint8 role) internal view returns (address) {
        return IAccessRegistry(REGISTRY).currencyOf(accessId, role);
    }
}
