// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title An address that tools which gate on NFTs can ask about an access
/// @notice It only reads the registry. It is no token: nothing can be sent, and it emits no `Transfer`.
interface IBadge {
    /// @notice As ERC-721's: the seats of the account's connections that let it in now.
    function balanceOf(address account) external view returns (uint256 seats);

    function name() external view returns (string memory);

    function symbol() external view returns (string memory);
}

/// @title Makes each access's and each role's badge
/// @notice Role 0 stands for every role. Anyone can make a badge, and nobody owns one.
interface IBadges {
    event BadgeCreated(uint256 indexed accessId, uint8 indexed role, address badge);

    /// @notice Deploys the badge at `badgeOf`, unless it is there already.
    function createBadge(uint256 accessId, uint8 role) external returns (address badge);

    /// @notice Where the badge is, or will be.
    function badgeOf(uint256 accessId, uint8 role) external view returns (address);
}
