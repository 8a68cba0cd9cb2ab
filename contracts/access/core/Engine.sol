// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action, Move, Outcome, State} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IERC4902Connection} from "../interfaces/IERC4902.sol";
import {Link, Links} from "./Links.sol";
import {Models} from "./Models.sol";
import {Payouts} from "./Payouts.sol";
import {Shortcuts} from "./Shortcuts.sol";
import {Access, Kind, Store} from "./Store.sol";

/// @title The one path by which a connection changes
/// @notice Decide, book, close if the end has come, save, announce. The caller moves tokens afterwards.
library Engine {
    using Links for Link;

    /// @notice Applies an action that needs no argument, and brings `paid` into the connection.
    function run(Link memory link, Action action, uint256 paid) internal {
        Move memory move;
        (move.action, move.time, move.paid) = (action, uint40(block.timestamp), paid);
        play(link, move);
    }

    function play(Link memory link, Move memory move) internal {
        Action action = move.action;
        if (link.has(Links.HAS_EARLIER)) settleEarlier(link, action);
        bool wasOpen = link.status == Status.Open;

        Outcome memory outcome = Models.decide(link, move);
        uint256 earned = Payouts.book(link, move, outcome);

        State memory state = link.state;
        if (action == Action.Join) {
            if (state.end <= move.time) revert AccessErrors.ConnectionLapsed(link.accessId, link.account, state.end);
        } else if (!wasOpen) {
            // Only an ended connection that held money gets here.
            if (state.held == 0) --Store.access(link.accessId).unsettled;
        } else if (action == Action.Leave || action == Action.Remove) {
            state.end = move.time;
            _close(link, action == Action.Leave ? Status.Left : Status.Removed);
        } else if (move.time >= state.end) {
            _close(link, Status(uint8(Status.Expired) + uint8(outcome.ending)));
        }

        link.save();
        bool isExternal = link.deal.kind == Kind.External;
        if (isExternal || action == Action.Join) link.saveEntry();
        if (action == Action.Join) {
            emit AccessEvents.Joined(
                link.accessId,
                link.account,
                link.role,
                link.version,
                state.start,
                state.end,
                move.paid,
                earned
            );
        } else {
            emit AccessEvents.ConnectionUpdated(
                link.accessId,
                link.account,
                action,
                link.status,
                move.paid,
                earned,
                outcome.toMember,
                state.end
            );
        }
        if (isExternal) {
            emit AccessEvents.PhaseChanged(
                link.accessId,
                link.account,
                state.held,
                state.clock,
                state.step,
                state.phase,
                state.data
            );
        }
    }

    /// @notice Applies the passing of time to each account's connection, if it has one.
    function settleAll(uint256 accessId, address holder, address[] calldata accounts) internal {
        Link memory link;
        Move memory move;
        (link.accessId, link.holder) = (accessId, holder);
        (move.action, move.time) = (Action.Settle, uint40(block.timestamp));
        uint256 i;
        while ((i = Shortcuts.settleStreams(accessId, accounts, i)) < accounts.length) {
            link.reload(accounts[i++]);
            if (link.isActive()) play(link, move);
        }
    }

    function settle(Link memory link) internal {
        if (link.isActive()) run(link, Action.Settle, 0);
    }

    /// @notice Ends a live connection early, for the member (`Leave`) or the holder (`Remove`).
    function cancel(Link memory link, Action action) internal {
        requireLive(link);
        if (!link.has(Links.FUNGIBLE) || (link.has(Links.EARLIER_FIXED) && block.timestamp < link.state.start)) {
            revert AccessErrors.NotFungible(link.accessId, link.account);
        }
        run(link, action, 0);
    }

    /// @notice Settles the time paid for under earlier terms, or ends it together with the connection.
    function settleEarlier(Link memory link, Action action) internal {
        Link memory leg = link.loadEarlier();
        Move memory move;
        move.time = uint40(block.timestamp);
        move.action = earlierAction(leg, action, move.time);
        leg.paysCaller = link.paysCaller && leg.deal.terms.currency == link.deal.terms.currency;

        Outcome memory outcome = Models.decide(leg, move);
        uint256 earned = Payouts.book(leg, move, outcome);
        link.due += leg.due;

        if (move.action == Action.Settle && move.time < leg.state.end) leg.saveAsEarlier();
        else link.flags &= ~Links.HAS_EARLIER;
        emit AccessEvents.EarlierTermsSettled(
            link.accessId,
            link.account,
            leg.deal.terms.currency,
            earned,
            outcome.toMember
        );
    }

    function earlierAction(Link memory leg, Action action, uint40 time) internal pure returns (Action) {
        return (action == Action.Leave || action == Action.Remove) && time < leg.state.end ? action : Action.Settle;
    }

    function requireLive(Link memory link) internal view {
        if (link.status != Status.Open) revert AccessErrors.NoConnection(link.accessId, link.account);
        if (block.timestamp >= link.state.end) {
            revert AccessErrors.ConnectionLapsed(link.accessId, link.account, link.state.end);
        }
    }

    function _close(Link memory link, Status status) private {
        Access storage access = Store.access(link.accessId);
        link.status = status;
        // Both were counted up when this connection opened.
        unchecked {
            --access.connections;
            --Store.seats(access, link.role).connections;
        }
        if (link.state.held != 0) ++access.unsettled;

        emit IERC4902Connection.Disconnected(link.account, link.holderOf(), link.accessId);
    }
}
