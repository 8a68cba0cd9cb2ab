// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A module that people know by name
/// @notice Names are not unique: anyone can create a module with any name. Tell modules apart by address and owner.
interface INamedModule {
    event Renamed(string name);

    /// @notice A name takes from 1 to `limit` bytes.
    error InvalidModuleName(uint256 length, uint256 limit);
    error NotModuleFactory(address caller);

    /// @notice Changes the name. Owner only.
    function rename(string calldata newName) external;

    function name() external view returns (string memory);
}
