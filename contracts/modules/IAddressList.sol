// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IListSource} from "../access/IProofSources.sol";
import {IGateModule} from "./IModule.sol";
import {INamedModule} from "./INamedModule.sol";

/// @title A list of addresses that gates entry
/// @notice Its owner adds and removes addresses at any time. Hosts ask on the way in only, so no edit evicts anyone.
interface IAddressList is IGateModule, IListSource, INamedModule {
    /// @param accounts The whole batch, with any that were already on the list.
    /// @param size How many are on the list afterwards.
    event AccountsAdded(address[] accounts, uint256 size);
    /// @param accounts The whole batch, with any that were not on the list.
    /// @param size How many are on the list afterwards.
    event AccountsRemoved(address[] accounts, uint256 size);

    /// @param index Where in the batch the zero address is.
    error ZeroAddressInBatch(uint256 index);

    /// @notice Adds addresses, skipping those already there, so a batch is safe to send twice. Owner only.
    function add(address[] calldata accounts) external;

    /// @notice Removes addresses, skipping those that are not there. Owner only.
    function remove(address[] calldata accounts) external;

    /// @notice True: only those on the list may enter. False: all but those. Fixed at creation.
    function isInclusive() external view returns (bool);

    /// @notice How many addresses are on the list.
    function size() external view returns (uint256);

    /// @notice `contains`, for many addresses in one call.
    function containsEach(address[] calldata accounts) external view returns (bool[] memory found);

    /// @notice Reads the list, latest first. Edits between two pages never skip or repeat an address that stays.
    /// @param cursor The zero address for the first page, and then the `next` of the page before.
    /// @param limit How many entries to look at. Removed ones count, so a page can be short or empty and not the last.
    /// @return accounts The addresses on this page.
    /// @return next The zero address after the last page.
    function page(address cursor, uint256 limit) external view returns (address[] memory accounts, address next);
}
