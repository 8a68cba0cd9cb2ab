// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";

import {Action, Move, Outcome, State} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IERC4902Connection} from "../interfaces/IERC4902.sol";
import {Cover} from "./Cover.sol";
import {Escrow} from "./Escrow.sol";
import {Fees} from "./Fees.sol";
import {Link, Links} from "./Links.sol";
import {Models} from "./Models.sol";
import {Payouts} from "./Payouts.sol";
import {Access, Kind, Store} from "./Store.sol";
import {Vacating} from "./Vacating.sol";

/// @title The one path by which a connection changes
/// @notice Ask the model, take the fees, book, count, announce, save. The caller moves tokens afterwards.
library Engine {
    using Links for Link;

    /// @notice Starts a connection with a payment.
    /// @return cost What the payer owes for `paid`, with its additive fees.
    function open(Link memory link, uint256 paid) internal returns (uint256 cost) {
        arrive(link);
        Outcome memory outcome = Models.ask(link, Models.moveNow(Action.Join, paid));
        cost = Fees.hasNone(link) ? paid : paid + Fees.add(link, paid - link.deal.terms.deposit, true);
        // A plan's credit was paid for, and bore its fees, under the plan before.
        if (link.credit != 0) link.tally.paid += uint128(link.credit);
        _begin(link, paid, outcome);
    }

    /// @notice Starts new terms at the end of a connection's earlier ones. It returns as `open` does.
    function followOn(Link memory link, uint256 paid) internal returns (uint256 cost) {
        link.status = Status.Open;
        Outcome memory outcome = Models.ask(link, Models.moveNow(Action.Join, paid));
        cost = paid + Fees.add(link, paid, true);
        runEarlierOn(link);
        _begin(link, paid, outcome);
    }

    /// @notice Takes a top-up or a renewal, which can't end the connection. It returns as `open` does.
    function extend(Link memory link, Action action, uint256 paid) internal returns (uint256 cost) {
        select(link, link.id.number());
        if (link.has(Links.HAS_EARLIER)) runEarlierOn(link);
        Move memory move = Models.moveNow(action, paid);
        Outcome memory outcome = Models.ask(link, move);
        _requireRunning(link);
        Fees.load(link);
        cost = paid + Fees.add(link, paid, false);
        _update(link, move, _book(link, outcome, false), outcome.toMember);
    }

    /// @notice Makes any other move. It returns as `open` does.
    function play(Link memory link, Move memory move) internal returns (uint256 cost) {
        select(link, link.id.number());
        if (link.has(Links.HAS_EARLIER)) settleEarlier(link, move.action);
        Outcome memory outcome = Models.ask(link, move);
        bool closes = Models.conclude(link, move, outcome);
        if (move.paid != 0) cost = move.paid + Fees.add(link, move.paid, false);
        if (closes) Escrow.releaseFees(link, outcome);
        uint256 earned = _book(link, outcome, closes);
        if (outcome.refund != 0) Payouts.refund(link, outcome.refund);
        if (closes) _close(link, move.action);
        else if (!link.isActive()) --link.access().unsettled;
        _update(link, move, earned, outcome.toMember);
    }

    function run(Link memory link, Action action, uint256 paid) internal returns (uint256 cost) {
        return play(link, Models.moveNow(action, paid));
    }

    /// @notice Applies the passing of time, if there is anything left to apply it to.
    function settle(Link memory link) internal {
        if (link.isActive()) run(link, Action.Settle, 0);
    }

    /// @notice Ends a live connection early, for the member (`Leave`) or the holder (`Remove`).
    function cancel(Link memory link, Action action) internal {
        requireLive(link);
        if (!link.isCancellable()) revert AccessErrors.NotFungible(link.accessId, link.account);
        run(link, action, 0);
    }

    /// @notice Settles the time paid for under earlier terms, or ends it together with the connection.
    function settleEarlier(Link memory link, Action action) internal {
        Link memory leg = link.loadEarlier();
        address currency = leg.deal.terms.currency;
        bool sameCurrency = currency == link.deal.terms.currency;
        leg.paysCaller = link.paysCaller && sameCurrency;

        Move memory move = Models.moveNow(Models.earlierAction(leg, action, block.timestamp), 0);
        Outcome memory outcome = Models.ask(leg, move);
        bool closes = Models.conclude(leg, move, outcome);
        uint256 earned = Payouts.book(leg, outcome, closes);
        Payouts.refund(leg, outcome.refund);
        if (sameCurrency) (link.due, link.refunded) = (link.due + leg.due, link.refunded + leg.refunded);

        if (closes) link.flags &= ~Links.HAS_EARLIER;
        else leg.save();
        emit AccessEvents.EarlierTermsSettled(link.accessId, link.account, currency, earned, outcome.toMember);
    }

    /// @notice `settleEarlier` for a payment, whose part has no code of its own to end time with.
    function runEarlierOn(Link memory link) internal {
        if (Vacating.settleEarlier(link.accessId, link.id)) link.flags &= ~Links.HAS_EARLIER;
    }

    function requireLive(Link memory link) internal view {
        if (link.status != Status.Open) revert AccessErrors.NoConnection(link.accessId, link.account);
        _requireRunning(link);
    }

    /// @notice The first step of `open`. With `joined`, it opens the connection that a hand-over has filled.
    function arrive(Link memory link) internal {
        link.status = Status.Open;
        select(link, link.id.number());
        emit IERC4902Connection.Connected(link.account, link.access().holder, link.accessId);
    }

    function joined(Link memory link, uint256 paid, uint256 earned) internal {
        State memory s = link.state;
        link.saveEntry();
        emit AccessEvents.Joined(link.accessId, link.account, link.role, link.version, s.start, s.end, paid, earned);
        _finish(link);
    }

    /// @notice Says which of the account's connections the next events are about.
    function select(Link memory link, uint256 number) internal {
        if (link.id.number() != 0) emit AccessEvents.ConnectionSelected(link.accessId, link.account, number);
    }

    function _requireRunning(Link memory link) private view {
        uint256 end = link.state.end;
        if (block.timestamp >= end) revert AccessErrors.ConnectionLapsed(link.accessId, link.account, end);
    }

    function _begin(Link memory link, uint256 paid, Outcome memory outcome) private {
        _requireRunning(link);
        if (outcome.coverToMember != 0 || outcome.coverToHolder != 0)
            revert AccessErrors.ModelOverpaid(link.deal.terms.model);
        if (outcome.reserve != 0)
            link.cover = Cover.reserve(link.record(), link.accessId, link.account, outcome.reserve);
        joined(link, paid, Payouts.book(link, outcome, false));
    }

    function _book(Link memory link, Outcome memory outcome, bool closes) private returns (uint256 earned) {
        earned = Payouts.book(link, outcome, closes);
        if (link.deal.kind == Kind.External) Cover.release(link, outcome);
    }

    function _update(Link memory link, Move memory move, uint256 earned, uint256 returned) private {
        if (link.deal.kind == Kind.External || link.sale.dated) link.saveEntry();
        emit AccessEvents.ConnectionUpdated(
            link.accessId,
            link.account,
            move.action,
            link.status,
            move.paid,
            earned,
            returned,
            link.state.end
        );
        _finish(link);
    }

    function _finish(Link memory link) private {
        link.save();
        if (link.deal.kind == Kind.External) {
            State memory s = link.state;
            emit AccessEvents.PhaseChanged(link.accessId, link.account, s.held, s.clock, s.step, s.phase, s.data);
        }
        if (link.has(Links.HAS_SALE))
            emit AccessEvents.SaleUpdated(link.accessId, link.account, link.sale, link.state.held);
        select(link, 0);
    }

    function _close(Link memory link, Action action) private {
        Access storage access = link.access();
        if (Models.cancels(action)) link.state.end = uint40(block.timestamp);
        access.connections -= link.sale.quantity;
        Store.seats(access, link.role).connections -= link.sale.quantity;
        if (link.isActive()) ++access.unsettled;

        emit IERC4902Connection.Disconnected(link.account, access.holder, link.accessId);
        if (access.wrapped) emit IERC4906.MetadataUpdate(link.accessId);
    }
}
