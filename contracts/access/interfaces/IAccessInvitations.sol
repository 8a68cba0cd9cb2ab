// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {InvitationKey} from "../AccessTypes.sol";

/// @title Invitations, for an account or for whoever has a link
/// @notice A link holds a private key, and the chain knows only its address. The key signs for one account, so a claim
/// is of no use to someone who sees it. All of an access's keys end when it changes hands.
interface IAccessInvitations {
    /// @notice Holder only. Approves or invites accounts for a role. Each can then join it once, and is charged nothing
    /// until then.
    function invite(uint256 accessId, uint8 role, address[] calldata accounts) external;

    /// @notice Holder only. Takes back all of these accounts' unused invitations.
    function revokeInvitations(uint256 accessId, address[] calldata accounts) external;

    /// @notice Holder only. Lets each key give one account an invitation to the role. Reverts for one that has done so.
    function inviteKeys(uint256 accessId, uint8 role, address[] calldata keys) external;

    /// @notice Holder only. Withdraws those of the keys that nobody has claimed.
    function revokeKeys(uint256 accessId, address[] calldata keys) external;

    /// @notice Uses up a key, and gives the caller its invitation.
    /// @param signature The key's EIP-712 signature of `Invitation(uint256 accessId,address account)`, for the caller.
    function claimInvitation(uint256 accessId, bytes calldata signature) external;

    /// @notice All 0 for a key that this holder has not invited, or has withdrawn.
    function getInvitationKeys(
        uint256 accessId,
        address[] calldata keys
    ) external view returns (InvitationKey[] memory);
}
