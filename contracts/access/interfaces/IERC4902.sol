// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Draft ERC-4902: connections
/// @dev ERC-165 id 0x30a09371.
interface IERC4902Connection {
    /// @notice A connection began. `from` is the member and `to` the holder.
    event Connected(address indexed from, address indexed to, uint256 accessId);
    /// @notice A connection was closed. `from` is the member and `to` the holder.
    event Disconnected(address indexed from, address indexed to, uint256 accessId);

    /// @notice Called by `account`: checks the proofs and records a request that pins the role's terms.
    /// Called by the holder: approves or invites `account` for the role, and never alters a request.
    /// @param startTime 0 or a past time means now. Ignored in an invitation.
    function connect(uint256 accessId, address account, uint8 role, uint256 startTime) external returns (bool);

    /// @notice Drops a request or an invitation, closes a lapsed connection (anyone), or ends a fungible one
    /// (either side). A holder's refund comes out of earnings; `remove` can add to them.
    function disconnect(uint256 accessId, address account) external returns (bool);

    /// @notice Whether `account` may come in now.
    function isConnected(uint256 accessId, address account) external view returns (bool);

    /// @notice The address of each open connection, as an integer. Use `getConnectionsPage` for a large access.
    function getConnections(uint256 accessId) external view returns (uint256[] memory);
}

/// @title Draft ERC-4902: trust
/// @dev ERC-165 id 0xafa87fe0.
interface IERC4902Trust {
    /// @notice Pays `dueNow` and activates the caller's own request, after repeating every entry check.
    function trust(uint256 accessId, address account) external payable;

    /// @notice The role's terms as JSON, with `model`, `currency` and `dueNow`. Read it between `connect` and `trust`.
    function terms(uint256 accessId, uint8 role) external view returns (string memory);

    /// @notice Whether `account` passes the role's proofs.
    function proof(uint256 accessId, address account, uint8 role) external view returns (bool);
}

/// @title Draft ERC-4902: metadata
/// @dev ERC-165 id 0x67543c37.
interface IERC4902Metadata {
    /// @notice Holder only. At most 8,192 bytes.
    function setMetadataUri(uint256 accessId, string calldata value) external returns (bool);

    /// @notice The holder's URI; failing that, the wrapped NFT's, or a notice while it is bound; failing that, a generated one.
    function getMetadataUri(uint256 accessId) external view returns (string memory);
}
