// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {State} from "../../trust/TrustTypes.sol";
import {JoinOrder, Status} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Admission} from "./Admission.sol";
import {Fees} from "./Fees.sol";
import {Joining} from "./Joining.sol";
import {Link, Links} from "./Links.sol";
import {Access, Store} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title What comes before a connection: a member's request and a holder's invitation
/// @notice The two are kept apart, so that a holder cannot change what a member asked for.
library Requests {
    using Links for Link;

    function ask(Link memory link, uint8 role, uint256 startTime) internal {
        Access storage access = Store.access(link.accessId);
        Joining.clear(link);
        link.pointAtCurrent(role);
        Admission.requireNotPrivate(link.accessId);
        Admission.qualify(link);
        Fees.currentSchedule(link.accessId);

        ++access.requests;
        (link.status, link.flags, link.feeAccount) = (Status.Requested, 0, 0);
        link.state = State(0, Admission.startOf(link, startTime), 0, access.revision, 0, 0, 0);
        link.save();
        link.saveEntry();
        emit AccessEvents.Requested(link.accessId, link.account, role, link.version, link.state.start);
    }

    /// @notice The order that a valid request stands for.
    function toOrder(Link memory link) internal returns (JoinOrder memory) {
        if (link.status != Status.Requested) revert AccessErrors.NoRequest(link.accessId, link.account);
        bytes32 schedule = Fees.currentSchedule(link.accessId);
        if (!isValid(link)) revert AccessErrors.TermsChanged(link.accessId, link.role);
        bytes32 termsHash = TermsBook.hash(link.deal, Store.access(link.accessId).fungible, schedule);
        return JoinOrder(link.accessId, link.role, link.state.start, link.deal.terms.price, termsHash, address(0));
    }

    /// @notice Drops the account's request and its invitations.
    function drop(Link memory link, Status status) internal {
        bool revoked = revoke(link.accessId, link.account);
        if (link.status == Status.Requested) {
            Joining.forgetRequest(link);
            Store.access(link.accessId).heads[link.account].status = status;
            emit AccessEvents.RequestDropped(link.accessId, link.account, status);
        } else if (!revoked) {
            revert AccessErrors.NoConnection(link.accessId, link.account);
        }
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

    function isValid(Link memory link) internal view returns (bool) {
        return
            link.status == Status.Requested &&
            !link.deal.superseded &&
            link.state.clock == Store.access(link.accessId).revision;
    }
}
