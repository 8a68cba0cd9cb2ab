// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Accessibility} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Access, Store} from "./Store.sol";

/// @title A holder's permission for an account to come in once
/// @dev Deployed once and linked, to keep the parts within the code limit.
library Invitations {
    /// @notice Uses up the account's invitation, or reverts. Holders need none from themselves.
    /// @param newcomer A private access takes none, even with an invitation.
    /// @return Whether the role is invitation-only.
    function use(uint256 accessId, address account, uint8 role, bool newcomer) external returns (bool) {
        if (newcomer) requireNotPrivate(accessId);
        Access storage access = Store.access(accessId);
        (uint256 invitations, uint256 bit) = (access.invitations[account], 1 << role);
        if (invitations & bit != 0) {
            access.invitations[account] = invitations ^ bit;
            emit AccessEvents.InvitationUsed(accessId, account, role);
        } else if (account != access.holder) {
            revert AccessErrors.NotInvited(accessId, account, role);
        }
        return Store.seats(access, role).invitationOnly;
    }

    function invite(uint256 accessId, address account, uint8 role) internal {
        if (account == address(0)) revert AccessErrors.InvalidInvitee(account);
        Store.access(accessId).invitations[account] |= 1 << role;
        emit AccessEvents.Invited(accessId, account, role);
    }

    function revoke(uint256 accessId, address account) internal returns (bool hadAny) {
        mapping(address => uint256) storage invitations = Store.access(accessId).invitations;
        if (invitations[account] == 0) return false;
        delete invitations[account];
        emit AccessEvents.InvitationsRevoked(accessId, account);
        return true;
    }

    function requireNotPrivate(uint256 accessId) internal view {
        if (Store.access(accessId).accessibility == Accessibility.Private)
            revert AccessErrors.AccessIsPrivate(accessId);
    }
}
