// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessConfig, RoleConfig, Settings} from "../AccessTypes.sol";

/// @title The registry's functions for holders
/// @notice Changes look forward only: each connection keeps the terms, proofs, fees and fungible flag that it pinned.
interface IAccessAdmin {
    /// @notice Mints an access to the caller, with its settings, roles and modules. Ids count from 1.
    function mint(AccessConfig calldata config) external returns (uint256 accessId);

    /// @notice Takes the caller's NFT, which the registry must be approved for, and mints an access in its place.
    /// While `config.uri` is empty the access shows the NFT's metadata.
    function wrap(
        address collection,
        uint256 tokenId,
        AccessConfig calldata config
    ) external returns (uint256 accessId);

    /// @notice Burns a wrapped access that has no open or unsettled connection, and sends its NFT to `to`.
    /// Earnings left are credited to the holder.
    function unwrap(uint256 accessId, address to) external;

    /// @notice A lower cap ends nobody's connection. A new fungible flag voids the pending requests.
    function setSettings(uint256 accessId, Settings calldata settings) external;

    /// @notice Adds, changes or brings back a role. Only new terms or proofs make a new version.
    function setRole(uint256 accessId, RoleConfig calldata config) external;

    /// @notice Stops joins, top-ups and renewals in a role. Its connections run on.
    function retireRole(uint256 accessId, uint8 role) external;

    /// @notice Approves or invites accounts for a role. Each can then join it once, and is charged nothing until then.
    function invite(uint256 accessId, uint8 role, address[] calldata accounts) external;

    /// @notice Takes back all of these accounts' unused invitations.
    function revokeInvitations(uint256 accessId, address[] calldata accounts) external;
}
