// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Admission} from "./Admission.sol";
import {FeeSchedules} from "./FeeSchedules.sol";
import {Invitations} from "./Invitations.sol";
import {Joining} from "./Joining.sol";
import {Link, Links} from "./Links.sol";
import {Access, Store} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title A member's request to join
/// @notice It is kept apart from the holder's invitation, so that a holder cannot change what a member asked for.
library Requests {
    using Links for Link;

    /// @notice A request takes the place of the account's first connection.
    /// @dev Linked, to keep the part with hand-overs within the code limit.
    function ask(uint256 accessId, address account, uint8 role, uint256 startTime) external {
        Access storage access = Store.access(accessId);
        Link memory link;
        link.name(accessId, ConnectionIds.firstOf(account));
        Joining.clear(link, ConnectionId.wrap(0), role);
        link.pointAt(role, TermsBook.currentVersion(accessId, role));
        Invitations.requireNotPrivate(accessId);
        Admission.qualify(link);
        FeeSchedules.current(Store.access(accessId), accessId);

        ++access.requests;
        (link.status, link.flags, link.proven, link.state.clock) = (Status.Requested, 0, 0, access.revision);
        link.state.start = link.record().options.date.endsAt == 0 ? Admission.startOf(link, startTime) : 0;
        link.save();
        link.saveEntry();
        emit AccessEvents.Requested(accessId, account, role, link.version, link.state.start);
    }

    /// @notice What a valid request has pinned.
    /// @dev Linked, to keep the part that opens connections within the code limit.
    function pinned(
        uint256 accessId,
        address account
    ) external returns (uint8 role, uint40 start, uint128 price, bytes32 termsHash) {
        Store.holderOf(accessId);
        Link memory link = Links.load(accessId, ConnectionIds.firstOf(account));
        if (link.status != Status.Requested) revert AccessErrors.NoRequest(accessId, account);
        bytes32 schedule = FeeSchedules.current(Store.access(accessId), accessId).hash;
        if (!isValid(link)) revert AccessErrors.TermsChanged(accessId, link.role);
        termsHash = TermsBook.hash(link.deal, Store.access(accessId).fungible, schedule);
        return (link.role, link.state.start, link.deal.terms.price, termsHash);
    }

    /// @notice Drops the account's request and its invitations.
    function drop(Link memory link, Status status) internal {
        bool revoked = Invitations.revoke(link.accessId, link.account);
        if (link.status == Status.Requested) {
            Access storage access = link.access();
            if (link.state.clock == access.revision) --access.requests;
            access.heads[link.id].status = status;
            emit AccessEvents.RequestDropped(link.accessId, link.account, status);
        } else if (!revoked) {
            revert AccessErrors.NoConnection(link.accessId, link.account);
        }
    }

    function isValid(Link memory link) internal view returns (bool) {
        return link.status == Status.Requested && !link.deal.superseded && link.state.clock == link.access().revision;
    }
}
