// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {ConnectionId} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Booking, ICalendar, IDiscounts, ISeatDiscounts} from "../ISaleHelpers.sol";
import {Options, Order, Sale} from "../SaleTypes.sol";
import {Plans} from "./Plans.sol";
import {Kind, Store, TermsRecord} from "./Store.sol";

/// @title Prices an order under a role's options
/// @notice Whatever a calendar or a code answers, the price is at most the order's `amount`.
/// @dev Deployed once and linked, to keep the parts within the code limit. It books no money.
library Sales {
    /// @return sale What the connection pins.
    /// @return amount What is to be paid, before any deposit and additive fees.
    /// @return start When a date or a stay starts, or else 0.
    function make(
        TermsRecord storage terms,
        Order calldata order,
        ConnectionId connectionId,
        uint256 credit
    ) external returns (Sale memory sale, uint256 amount, uint40 start) {
        Options storage options = terms.options;
        uint256 limit = Math.max(options.maxQuantity, 1);
        if (order.quantity == 0) revert AccessErrors.NoQuantity();
        if (order.quantity > limit) revert AccessErrors.QuantityAboveLimit(order.quantity, limit);
        (sale.serial, sale.quantity, sale.duration) = (++Store.root().saleCount, order.quantity, terms.duration);
        uint256 price = uint256(terms.price) * order.quantity;
        amount = order.amount;

        if (options.date.endsAt != 0) {
            uint256 closes = options.date.salesCloseAt;
            if (block.timestamp >= closes) revert AccessErrors.SalesClosed(order.accessId, order.role, closes);
            (start, sale.dated, sale.escrowed) = (options.date.startsAt, true, true);
        } else if (options.stay.calendar != address(0)) {
            (start, price) = _book(terms, order, connectionId, sale);
        } else if (options.plan) {
            if (order.startTime > block.timestamp)
                Plans.requireOneEndsAt(order.accessId, connectionId.account(), order.startTime);
            Plans.stopOtherOrders(order.accessId, connectionId);
        }
        if (order.code.length != 0) {
            if (options.discounts == address(0)) revert AccessErrors.TakesNoCode(order.accessId, order.role);
            price -= Math.min(_redeem(options.discounts, order, connectionId.account(), price), price);
        }

        if (terms.kind != Kind.Stream) {
            if (credit > price) revert AccessErrors.CreditAbovePrice(credit, price);
            if (price - credit > amount) revert AccessErrors.PriceAboveLimit(price - credit, amount);
            amount = price - credit;
        }
        sale.price = SafeCast.toUint128(price);
    }

    function _redeem(
        address discounts,
        Order calldata order,
        address account,
        uint256 price
    ) private returns (uint256) {
        bool countsSeats =
            order.quantity > 1 &&
                ERC165Checker.supportsERC165InterfaceUnchecked(discounts, type(ISeatDiscounts).interfaceId);
        if (!countsSeats) return IDiscounts(discounts).redeem(order.accessId, order.role, account, price, order.code);
        return
            ISeatDiscounts(discounts).redeemSeats(
                order.accessId,
                order.role,
                account,
                price,
                order.quantity,
                order.code
            );
    }

    function _book(
        TermsRecord storage terms,
        Order calldata order,
        ConnectionId id,
        Sale memory sale
    ) private returns (uint40 start, uint256 price) {
        Booking memory booking;
        (booking.accessId, booking.connectionId, booking.serial) = (order.accessId, id, sale.serial);
        (booking.role, booking.quantity, booking.price) = (order.role, order.quantity, terms.price);
        (booking.startTime, booking.endTime) = (order.startTime, order.endTime);
        uint40 end;
        (start, end, price) = ICalendar(terms.options.stay.calendar).book(booking, terms.options.stay);
        if (start == 0 || end <= start || (order.endTime != 0 && start != order.startTime))
            revert AccessErrors.OtherTimes(start, end);
        uint256 latest = block.timestamp + terms.maxAdvance;
        if (start > latest) revert AccessErrors.StartTooFarAhead(start, latest);
        (sale.duration, sale.escrowed) = (SafeCast.toUint32(end - start), true);
    }
}
