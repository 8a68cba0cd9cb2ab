// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC165} from "@openzeppelin/contracts/utils/introspection/ERC165.sol";

import {INamedModule} from "./INamedModule.sol";

/// @title The name and the owner of a module that the factory clones
/// @notice Handover takes two steps. An owner who renounces freezes the module's contents for good.
abstract contract OwnedModule is INamedModule, Ownable2Step, ERC165 {
    uint256 private constant MAX_NAME_BYTES = 64;

    address private immutable FACTORY = msg.sender;

    /// @inheritdoc INamedModule
    string public name;

    /// @dev The factory owns the template, and has no function that would edit it.
    constructor() Ownable(msg.sender) {}

    /// @inheritdoc INamedModule
    function rename(string calldata newName) external onlyOwner {
        _rename(newName);
    }

    /// @dev Runs once for each clone, because the factory calls it only as it creates one.
    function _initialize(address firstOwner, string calldata firstName) internal {
        if (msg.sender != FACTORY) revert NotModuleFactory(msg.sender);
        _transferOwnership(firstOwner);
        _rename(firstName);
    }

    function _rename(string calldata newName) private {
        uint256 length = bytes(newName).length;
        if (length == 0 || length > MAX_NAME_BYTES) revert InvalidModuleName(length, MAX_NAME_BYTES);
        name = newName;
        emit Renamed(newName);
    }
}
