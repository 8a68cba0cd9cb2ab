// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice A module's attachment to a host.
/// @param name A label for people. May be empty.
/// @param isMutable False fixes the attachment for good. It does not fix the module's own contents.
struct Module {
    string name;
    address module;
    bool isMutable;
}

/// @title A contract that modules attach to
/// @notice `hostId` is the access or the backed NFT, or 0 for a pool. Only its owner changes its modules.
interface IModuleHost {
    event ModuleRegistered(
        uint256 indexed hostId,
        uint256 indexed moduleId,
        address indexed module,
        string name,
        bool isMutable
    );
    event ModuleAltered(
        uint256 indexed hostId,
        uint256 indexed moduleId,
        address indexed module,
        string name,
        bool isMutable
    );
    event ModuleDeregistered(uint256 indexed hostId, uint256 indexed moduleId);

    /// @notice The address is not a module, or is of a kind that this host does not take.
    error UnsupportedModule(address module);
    error ModuleAlreadyAttached(uint256 hostId, address module);
    error TooManyModules(uint256 hostId, uint256 limit);
    error ModuleNameTooLong(uint256 length, uint256 limit);
    error UnknownModule(uint256 hostId, uint256 moduleId);
    error ModuleIsImmutable(uint256 hostId, uint256 moduleId);
    /// @notice A gate module said no, or failed to answer.
    error RefusedByModule(address module, address account);

    /// @notice Attaches a module. A host has at most 8.
    /// @return moduleId Counts from 1 for each host, and is never used again.
    function registerModule(uint256 hostId, Module calldata module) external returns (uint256 moduleId);

    /// @notice Replaces a mutable attachment, keeping its id and its place in the order.
    function alterModule(uint256 hostId, uint256 moduleId, Module calldata module) external;

    /// @notice Removes a mutable attachment.
    function deregisterModule(uint256 hostId, uint256 moduleId) external;

    /// @notice The attachment with this id.
    function getModule(uint256 hostId, uint256 moduleId) external view returns (Module memory);

    /// @notice The ids of the attached modules, in the order in which they apply.
    function moduleIds(uint256 hostId) external view returns (uint256[] memory);
}
