// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IModuleHost, Module} from "./IModuleHost.sol";
import {ModuleList, Modules} from "./ModuleList.sol";

/// @title The module functions that every host offers
/// @dev A host says where its modules are kept and who may change them, and calls `ModuleList.admit` on the way in.
abstract contract ModuleHost is IModuleHost {
    using ModuleList for Modules;

    /// @inheritdoc IModuleHost
    function registerModule(uint256 hostId, Module calldata module) external returns (uint256 moduleId) {
        _checkModuleOwner(hostId);
        return _registerModule(hostId, module);
    }

    /// @inheritdoc IModuleHost
    function alterModule(uint256 hostId, uint256 moduleId, Module calldata module) external {
        _checkModuleOwner(hostId);
        _modulesOf(hostId).alter(hostId, moduleId, module, _takesFeeModules());
        _modulesChanged(hostId);
    }

    /// @inheritdoc IModuleHost
    function deregisterModule(uint256 hostId, uint256 moduleId) external {
        _checkModuleOwner(hostId);
        _modulesOf(hostId).deregister(hostId, moduleId);
        _modulesChanged(hostId);
    }

    /// @inheritdoc IModuleHost
    function getModule(uint256 hostId, uint256 moduleId) external view returns (Module memory) {
        return _modulesOf(hostId).get(hostId, moduleId);
    }

    /// @inheritdoc IModuleHost
    function moduleIds(uint256 hostId) external view returns (uint256[] memory) {
        return _modulesOf(hostId).ids();
    }

    /// @dev Attaches without checking the caller, for use while a host is created.
    function _registerModule(uint256 hostId, Module memory module) internal returns (uint256 moduleId) {
        moduleId = _modulesOf(hostId).register(hostId, module, _takesFeeModules());
        _modulesChanged(hostId);
    }

    /// @dev Runs after every change, so that a host can note "has modules" in a slot that it reads anyway.
    // solhint-disable-next-line no-empty-blocks
    function _modulesChanged(uint256 hostId) internal virtual {}

    /// @dev Reverts unless the caller may change the modules of `hostId`.
    function _checkModuleOwner(uint256 hostId) internal view virtual;

    function _modulesOf(uint256 hostId) internal view virtual returns (Modules storage);

    function _takesFeeModules() internal pure virtual returns (bool) {
        return false;
    }
}
