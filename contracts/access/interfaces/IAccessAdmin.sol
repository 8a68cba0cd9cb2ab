// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessConfig, RoleConfig, Settings} from "../AccessTypes.sol";
import {Options} from "../SaleTypes.sol";

/// @title The registry's functions for holders
/// @notice Changes look forward only: each connection keeps the terms, proofs, options, fees and fungible flag that it
/// pinned. The one exception is an event's date, and a member whose date has moved can have all their money back.
interface IAccessAdmin {
    /// @notice Mints an access to the caller, with its settings, roles and modules. Ids count from 1.
    function mint(AccessConfig calldata config) external returns (uint256 accessId);

    /// @notice `mint`, with options for the first roles of `config`, in their order.
    function mintWithOptions(
        AccessConfig calldata config,
        Options[] calldata options
    ) external returns (uint256 accessId);

    /// @notice Takes the caller's NFT, which the registry must be approved for, and mints an access in its place.
    /// While `config.uri` is empty and no connection binds the NFT, the access shows the NFT's metadata.
    function wrap(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config
    ) external returns (uint256 accessId);

    /// @notice `wrap`, with options as in `mintWithOptions`.
    function wrapWithOptions(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config,
        Options[] calldata options
    ) external returns (uint256 accessId);

    /// @notice A lower cap ends nobody's connection. A new fungible flag voids the pending requests.
    function setSettings(uint256 accessId, Settings calldata settings) external;

    /// @notice Adds, changes or brings back a role. Only new terms, proofs or options make a new version.
    /// @dev Another date moves the role's event. If it starts earlier, is shorter than before or has begun, the new
    /// start must be at least 2 days away. A retired role stays retired when its event moves, and comes back when it is
    /// set with the date that it has. A role whose event has ended or was cancelled can't be sold again.
    function setRoleWithOptions(uint256 accessId, RoleConfig calldata config, Options calldata options) external;

    /// @notice `setRoleWithOptions`, keeping the options that the role has.
    function setRole(uint256 accessId, RoleConfig calldata config) external;

    /// @notice Stops joins, top-ups and renewals in a role. Its connections run on.
    function retireRole(uint256 accessId, uint8 role) external;

    /// @notice Cancels these roles' event before its end, and retires them. Every ticket ends at once, and settling it
    /// returns its whole price and additive fees, which the registry holds.
    function cancelDates(uint256 accessId, uint8[] calldata roles) external;
}
