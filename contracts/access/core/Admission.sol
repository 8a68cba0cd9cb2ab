// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ModuleList} from "../../modules/ModuleList.sol";
import {Accessibility} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Link, Links} from "./Links.sol";
import {Proofs, Subject} from "./Proofs.sol";
import {Access, Seats, Store, TermsRecord} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title The checks on the way in
library Admission {
    /// @notice How long a connection that nobody can end may keep a wrapped NFT in the registry.
    uint256 internal constant MAX_WRAPPED_HOLD = 3650 days;

    /// @notice Checks the modules and the proofs, and notes which proofs passed.
    function qualify(Link memory link) internal view {
        Access storage access = Store.access(link.accessId);
        if (access.hasModules) ModuleList.admit(access.modules, link.accessId, link.account);
        if (!link.deal.hasProofs) return;

        TermsRecord storage terms = TermsBook.record(link.accessId, link.role, link.version);
        (bool ok, uint8 passed) = Proofs.check(
            terms,
            Subject(link.accessId, link.account, link.role, msg.value),
            false,
            0
        );
        if (!ok) revert AccessErrors.ProofsFailed(link.accessId, link.role, passed);
        link.proven = passed;
        if (terms.continuous) link.flags |= Links.CONTINUOUS;
    }

    /// @notice Checks that the access takes newcomers and has room, and uses up the invitation if there must be one.
    function takeSeat(Access storage access, Link memory link) internal {
        Seats storage role = Store.seats(access, link.role);
        if (access.accessibility != Accessibility.Public || role.invitationOnly) {
            requireNotPrivate(link.accessId);
            _useInvitation(access, link);
        }

        (uint32 taken, uint32 limit) = (access.connections, access.maxConnections);
        (uint32 takenInRole, uint32 roleLimit) = (role.connections, role.maxConnections);
        if (limit != 0 && taken >= limit) revert AccessErrors.AccessFull(link.accessId, limit);
        if (roleLimit != 0 && takenInRole >= roleLimit)
            revert AccessErrors.RoleFull(link.accessId, link.role, roleLimit);
        // Neither can pass the roster's length, which has as many bits.
        unchecked {
            (access.connections, role.connections) = (taken + 1, takenInRole + 1);
        }
    }

    /// @notice The third party must be a third party and, if the model says so, have accepted these very terms.
    function checkAgent(Link memory link, bytes32 termsHash) internal view {
        address agent = link.deal.terms.agent;
        if (agent == link.account || agent == Links.holderOf(link)) revert AccessErrors.AgentIsParty(agent);
        TermsRecord storage terms = TermsBook.record(link.accessId, link.role, link.version);
        if (terms.needsAgent && terms.acceptedHash != termsHash) revert AccessErrors.AgentHasNotAccepted(agent);
    }

    function requireNotPrivate(uint256 accessId) internal view {
        if (Store.access(accessId).accessibility == Accessibility.Private)
            revert AccessErrors.AccessIsPrivate(accessId);
    }

    /// @notice When a connection starts that was asked for `startTime`.
    function startOf(Link memory link, uint256 startTime) internal view returns (uint40) {
        if (startTime <= block.timestamp) return uint40(block.timestamp);
        uint256 latest = block.timestamp + link.deal.terms.maxAdvance;
        if (startTime > latest) revert AccessErrors.StartTooFarAhead(startTime, latest);
        return uint40(startTime);
    }

    /// @notice Runs after each payment, since top-ups and renewals could trap a wrapped NFT as well as a join could.
    function requireNoTrap(Link memory link) internal view {
        if (Links.has(link, Links.FUNGIBLE) || !Store.access(link.accessId).wrapped) return;
        if (link.state.end > block.timestamp + MAX_WRAPPED_HOLD) {
            revert AccessErrors.WouldTrapNft(link.accessId, MAX_WRAPPED_HOLD);
        }
    }

    /// @dev Holders need no approval from themselves.
    function _useInvitation(Access storage access, Link memory link) private {
        uint256 invitations = access.invitations[link.account];
        uint256 bit = 1 << link.role;
        if (invitations & bit != 0) access.invitations[link.account] = invitations ^ bit;
        else if (link.account != Links.holderOf(link))
            revert AccessErrors.NotInvited(link.accessId, link.account, link.role);
    }
}
