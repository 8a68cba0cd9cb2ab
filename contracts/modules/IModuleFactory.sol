// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LabelledFee} from "./IRates.sol";

/// @title Lets anyone create address lists and rates
/// @notice It has no owner, and no power over what it has created. The caller owns the new module.
interface IModuleFactory {
    /// @notice `Other` is any address that does not run this factory's list or rates.
    enum Kind {
        Other,
        AddressList,
        Rates
    }

    /// @notice Comes before the new module's own first events.
    event ModuleCreated(address indexed module, address indexed owner, Kind kind, string name, bool isInclusive);

    /// @notice Creates a list, with its first addresses if any.
    /// @param isInclusive True: only those on the list may enter. False: all but those.
    function createAddressList(
        string calldata name,
        bool isInclusive,
        address[] calldata accounts
    ) external returns (address list);

    /// @notice Creates a schedule of up to 8 fees.
    function createRates(string calldata name, LabelledFee[] calldata fees) external returns (address rates);

    /// @notice Tells from its code what `module` is, so another contract cannot pass for a list or rates.
    function kindOf(address module) external view returns (Kind);

    /// @notice How many modules `creator` has created.
    function createdCount(address creator) external view returns (uint256);

    /// @notice Up to `limit` of the modules that `creator` created, oldest first, whoever owns them now.
    function createdBy(address creator, uint256 offset, uint256 limit) external view returns (address[] memory modules);
}
