// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";

import {Probe} from "../common/Probe.sol";
import {IFeeModule, IGateModule} from "./IModule.sol";
import {IModuleHost, Module} from "./IModuleHost.sol";

/// @notice A module's hooks are read once, when it is attached, so it cannot take on new ones later.
struct Attachment {
    address module;
    uint32 id;
    bool isMutable;
    bool isGate;
    bool hasFees;
    string name;
}

/// @notice The modules of one access, pool or backed NFT.
struct Modules {
    Attachment[] list;
    uint32 lastId;
}

/// @title Keeps a host's modules and asks its gates
library ModuleList {
    uint256 internal constant MAX_MODULES = 8;
    uint256 internal constant MAX_NAME_BYTES = 64;

    function register(
        Modules storage self,
        uint256 hostId,
        Module memory module,
        bool takesFees
    ) internal returns (uint32 id) {
        if (self.list.length == MAX_MODULES) revert IModuleHost.TooManyModules(hostId, MAX_MODULES);
        id = ++self.lastId;
        self.list.push(_inspect(self, hostId, id, module, takesFees));
        emit IModuleHost.ModuleRegistered(hostId, id, module.module, module.name, module.isMutable);
    }

    function alter(Modules storage self, uint256 hostId, uint256 id, Module memory module, bool takesFees) internal {
        uint256 index = _mutableIndex(self, hostId, id);
        self.list[index] = _inspect(self, hostId, self.list[index].id, module, takesFees);
        emit IModuleHost.ModuleAltered(hostId, id, module.module, module.name, module.isMutable);
    }

    function deregister(Modules storage self, uint256 hostId, uint256 id) internal {
        // Fees apply in list order, so the rest move up instead of the last one filling the gap.
        for (uint256 i = _mutableIndex(self, hostId, id) + 1; i < self.list.length; ++i) {
            self.list[i - 1] = self.list[i];
        }
        self.list.pop();
        emit IModuleHost.ModuleDeregistered(hostId, id);
    }

    function get(Modules storage self, uint256 hostId, uint256 id) internal view returns (Module memory) {
        Attachment storage found = self.list[_index(self, hostId, id)];
        return Module(found.name, found.module, found.isMutable);
    }

    function ids(Modules storage self) internal view returns (uint256[] memory result) {
        result = new uint256[](self.list.length);
        for (uint256 i; i < result.length; ++i) result[i] = self.list[i].id;
    }

    function hasGates(Modules storage self) internal view returns (bool) {
        for (uint256 i; i < self.list.length; ++i) if (self.list[i].isGate) return true;
        return false;
    }

    /// @notice The first gate that refuses `account`, or the zero address if none does.
    function refusing(Modules storage self, uint256 hostId, address account) internal view returns (address) {
        uint256 count = self.list.length;
        for (uint256 i; i < count; ++i) {
            Attachment storage entry = self.list[i];
            if (!entry.isGate) continue;
            bytes memory question = abi.encodeCall(IGateModule.allows, (address(this), hostId, account));
            if (Probe.ask(entry.module, question) != 1) return entry.module;
        }
        return address(0);
    }

    /// @notice Reverts unless every gate allows `account`.
    function admit(Modules storage self, uint256 hostId, address account) internal view {
        address gate = refusing(self, hostId, account);
        if (gate != address(0)) revert IModuleHost.RefusedByModule(gate, account);
    }

    function _inspect(
        Modules storage self,
        uint256 hostId,
        uint32 id,
        Module memory module,
        bool takesFees
    ) private view returns (Attachment memory) {
        uint256 length = bytes(module.name).length;
        if (length > MAX_NAME_BYTES) revert IModuleHost.ModuleNameTooLong(length, MAX_NAME_BYTES);
        for (uint256 i; i < self.list.length; ++i) {
            if (self.list[i].module == module.module && self.list[i].id != id) {
                revert IModuleHost.ModuleAlreadyAttached(hostId, module.module);
            }
        }
        bool isGate = ERC165Checker.supportsInterface(module.module, type(IGateModule).interfaceId);
        bool hasFees = ERC165Checker.supportsInterface(module.module, type(IFeeModule).interfaceId);
        if (hasFees ? !takesFees : !isGate) revert IModuleHost.UnsupportedModule(module.module);
        return Attachment(module.module, id, module.isMutable, isGate, hasFees, module.name);
    }

    function _mutableIndex(Modules storage self, uint256 hostId, uint256 id) private view returns (uint256 index) {
        index = _index(self, hostId, id);
        if (!self.list[index].isMutable) revert IModuleHost.ModuleIsImmutable(hostId, id);
    }

    function _index(Modules storage self, uint256 hostId, uint256 id) private view returns (uint256) {
        for (uint256 i; i < self.list.length; ++i) {
            if (self.list[i].id == id) return i;
        }
        revert IModuleHost.UnknownModule(hostId, id);
    }
}
