// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";

import {ModuleList} from "../../modules/ModuleList.sol";
import {Accessibility} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Caller} from "./Caller.sol";
import {Invitations} from "./Invitations.sol";
import {Link, Links} from "./Links.sol";
import {Proofs} from "./Proofs.sol";
import {Access, Seats, Store} from "./Store.sol";

/// @title The checks on the way in
library Admission {
    using Links for Link;

    /// @notice How long a connection that nobody can end may keep a wrapped NFT in the registry.
    uint256 internal constant MAX_WRAPPED_HOLD = 3650 days;

    /// @notice Checks the modules and the proofs, and notes the proofs that will not be checked again.
    function qualify(Link memory link) internal view {
        Access storage access = link.access();
        if (access.hasGates) ModuleList.admit(access.modules, link.accessId, link.account);
        if (!link.deal.hasProofs) return;

        link.proven = Proofs.admit(link.record(), link.accessId, link.account, link.role, msg.value);
        if (link.record().continuous) link.flags |= Links.CONDITIONAL;
    }

    /// @notice Checks that the access takes newcomers, and uses up the invitation if there must be one.
    function letIn(Link memory link) internal {
        if (isByInvitation(link)) useInvitation(link, true);
    }

    function isByInvitation(Link memory link) internal view returns (bool) {
        Access storage access = link.access();
        return access.accessibility != Accessibility.Public || Store.seats(access, link.role).invitationOnly;
    }

    function useInvitation(Link memory link, bool newcomer) internal {
        if (Invitations.use(link.accessId, link.account, link.role, newcomer)) link.flags |= Links.INVITED;
    }

    function takeSeats(Link memory link) internal {
        Access storage access = link.access();
        Seats storage role = Store.seats(access, link.role);
        (uint32 taken, uint32 limit) = (access.connections + link.sale.quantity, access.maxConnections);
        (uint32 inRole, uint32 roleLimit) = (role.connections + link.sale.quantity, role.maxConnections);
        if (limit != 0 && taken > limit) revert AccessErrors.AccessFull(link.accessId, limit);
        if (roleLimit != 0 && inRole > roleLimit) revert AccessErrors.RoleFull(link.accessId, link.role, roleLimit);
        (access.connections, role.connections) = (taken, inRole);
    }

    /// @param held The seats of this role in the account's other live connections.
    function checkAccountLimit(Link memory link, uint256 held) internal view {
        if (held == 0) return;
        uint256 limit = link.deal.hasOptions ? link.record().options.maxPerAccount : 1;
        if (held + link.sale.quantity > limit) revert AccessErrors.AccountLimitReached(link.accessId, link.role, limit);
    }

    /// @notice When a connection starts that was asked for `startTime`.
    function startOf(Link memory link, uint256 startTime) internal view returns (uint40) {
        if (startTime <= block.timestamp) return uint40(block.timestamp);
        uint256 latest = block.timestamp + link.deal.terms.maxAdvance;
        if (startTime > latest) revert AccessErrors.StartTooFarAhead(startTime, latest);
        return uint40(startTime);
    }

    /// @notice Runs after each payment is booked: it may not trap a wrapped NFT, or shut out the member who makes it.
    function checkPayment(Link memory link, uint256 cost) internal {
        if (link.access().wrapped) {
            if (!link.has(Links.FUNGIBLE) && link.state.end > block.timestamp + MAX_WRAPPED_HOLD) {
                revert AccessErrors.WouldTrapNft(link.accessId, MAX_WRAPPED_HOLD);
            }
            emit IERC4906.MetadataUpdate(link.accessId);
        }
        if (!link.deal.hasProofs || !link.record().continuous || Caller.payer() != link.account) return;
        Proofs.checkPayment(link.record(), link.accessId, link.account, link.role, link.proven, cost, msg.value);
    }
}
