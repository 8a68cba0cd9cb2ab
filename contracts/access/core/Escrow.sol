// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Rules} from "../../trust/Rules.sol";
import {Action, Ending, Move, Outcome} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Options} from "../SaleTypes.sol";
import {Fees} from "./Fees.sol";
import {Link, Links} from "./Links.sol";

/// @title The price of a ticket or a stay, which is held with its additive fees until the connection ends
/// @notice So no refund depends on the holder. The trust model is left with any security deposit.
library Escrow {
    /// @notice Whether the connection's price is held now. It may be 0.
    function isHeld(Link memory link) internal pure returns (bool) {
        return link.sale.escrowed && link.status == Status.Open;
    }

    /// @notice Takes the price out of the model's sight. A cancellation before the start is a removal to the model,
    /// which returns a deposit at once. One after the start is a leaving, which sends the deposit to review.
    function hide(Link memory link, Move memory move) internal pure returns (Move memory seen) {
        (seen.action, seen.time, seen.amount, seen.paid) = (move.action, move.time, move.amount, move.paid);
        if (move.action == Action.Join) seen.paid -= link.sale.price;
        else link.state.held -= link.sale.price;
        if (move.action == Action.Leave || move.action == Action.Remove) {
            seen.action = move.time < link.state.start ? Action.Remove : Action.Leave;
        }
    }

    /// @notice Says what additive fees a join has paid, if they are held.
    function announceFees(Link memory link, uint256 added) internal {
        if (link.sale.escrowed) emit AccessEvents.FeesHeld(link.accessId, link.id, added);
    }

    /// @notice When the connection ends, pays any held fees that do not go back with its refund.
    function releaseFees(Link memory link, Outcome memory out) internal {
        if (link.sale.escrowed) Fees.releaseAdded(link, out.unearned);
    }

    /// @notice Whether the move's refund comes out of the holder's earnings. A held price pays its own.
    function chargesHolder(Link memory link, Action action) internal pure returns (bool) {
        return action == Action.Remove && !link.sale.escrowed;
    }

    /// @notice Adds any held price to the outcome of the move that ends the connection.
    function close(Link memory link, Move memory move, Outcome memory out) internal view {
        if (!link.sale.escrowed) return;
        bool cancelled = link.sale.dated && Links.access(link).roles[link.role].cancelledAt != 0;
        divide(link, move, Links.record(link).options, cancelled, Links.hasMoved(link), out);
        link.state.held -= link.sale.price;
    }

    /// @notice Divides the price between the member, who also gets the additive fees on their part, and the holder.
    /// @param cancelled With `moved`, what has become of a ticket's event.
    function divide(
        Link memory link,
        Move memory move,
        Options storage options,
        bool cancelled,
        bool moved,
        Outcome memory out
    ) internal view {
        if (cancelled) out.ending = Ending.Refunded;
        uint256 back = cancelled ? link.sale.price : _refundDown(link, move, options, moved);
        out.unearned = back;
        out.toMember += back + Fees.addedOnDown(link, back);
        out.toHolder += link.sale.price - back;
    }

    function _refundDown(
        Link memory link,
        Move memory move,
        Options storage options,
        bool moved
    ) private view returns (uint256) {
        (uint256 price, uint256 start, uint256 end) = (link.sale.price, link.state.start, link.state.end);
        if (move.action == Action.Remove) {
            if (link.sale.dated || move.time < start) return price;
            return _unusedUnitsDown(price, options.stay.unit, end - start, end - move.time);
        }
        if (move.action != Action.Leave || move.time >= start) return 0;

        if (moved) return price;
        for (uint256 i; i < options.refunds.length; ++i) {
            if (start - move.time >= options.refunds[i].notice)
                return Rules.percentDown(price, options.refunds[i].share);
        }
        return 0;
    }

    /// @dev A night is unused until its check-out time.
    function _unusedUnitsDown(
        uint256 price,
        uint256 unit,
        uint256 length,
        uint256 left
    ) private pure returns (uint256) {
        return (price * Math.ceilDiv(left, unit)) / Math.ceilDiv(length, unit);
    }
}
