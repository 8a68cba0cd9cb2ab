// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Rules} from "../../trust/Rules.sol";
import {Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {MAX_CONNECTIONS} from "../SaleTypes.sol";
import {Fees} from "./Fees.sol";
import {Link, Links} from "./Links.sol";
import {Access, Entry, Head, OrderRecord, Store, TermsRecord} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title How one of an account's plans takes the place of another
/// @notice Unused time is a credit toward a dearer plan. It lowers a price: nothing is paid out for it.
library Plans {
    using Links for Link;

    /// @dev In terms this long, the day that has begun counts as unused.
    uint256 private constant COUNTS_DAYS = 7 days;

    /// @param old A connection that is live at `time`, when `quantity` seats of `role` are to take its place.
    /// @return dearer Both are plans in one currency, and the new one's listed price is higher. Only then is there a
    /// `credit`, so nobody can gain part of a day again by going back and forth.
    /// @return credit What comes off the new price.
    /// @return fees The additive fees that were paid on the credit. A removal returns them with the new plan's own.
    function creditDown(
        Link memory old,
        uint8 role,
        uint256 quantity,
        uint256 time
    ) internal view returns (bool dearer, uint256 credit, uint128 fees) {
        (TermsRecord storage from, TermsRecord storage to) = (old.record(), TermsBook.latest(old.accessId, role));
        bool alike = from.options.plan && to.options.plan && from.currency == to.currency;
        dearer = alike && to.price * quantity > uint256(from.price) * old.sale.quantity;
        if (!dearer) return (false, 0, 0);

        (credit, fees) = _unusedDown(old, time);
        if (old.has(Links.HAS_EARLIER) && time < old.state.start) {
            Link memory leg = old.loadEarlier();
            if (leg.record().options.plan && leg.deal.terms.currency == to.currency) {
                (uint256 earlier, uint128 earlierFees) = _unusedDown(leg, time);
                (credit, fees) = (credit + earlier, fees + earlierFees);
            }
        }
    }

    /// @notice Reverts unless the account has a plan that ends at `start`, which is still to come. A plan can be booked
    /// years ahead only so that it can follow another: otherwise a free trial could hold a seat for all that time.
    function requireOneEndsAt(uint256 accessId, address account, uint40 start) internal view {
        Access storage access = Store.access(accessId);
        for (uint256 number; number < MAX_CONNECTIONS; ++number) {
            Head storage head = access.heads[ConnectionIds.idOf(account, number)];
            if (head.status == Status.None) break;
            if (head.status != Status.Open || head.end != start) continue;
            Entry storage entry = access.roster[head.place];
            if (TermsBook.record(accessId, entry.role, entry.version).options.plan) return;
        }
        revert AccessErrors.NoPlanToFollow(accessId, start);
    }

    /// @notice Stops the standing orders for plans that the account has on any connection but `kept`.
    function stopOtherOrders(uint256 accessId, ConnectionId kept) internal {
        Access storage access = Store.access(accessId);
        for (uint256 number; number < MAX_CONNECTIONS; ++number) {
            ConnectionId id = ConnectionIds.idOf(kept.account(), number);
            Head storage head = access.heads[id];
            if (head.status == Status.None) break;
            if (id.equals(kept) || head.flags & Links.HAS_ORDER == 0) continue;
            OrderRecord storage order = access.orders[id];
            if (order.periods == 0 || !TermsBook.record(accessId, order.role, order.version).options.plan) continue;
            delete access.orders[id];
            emit AccessEvents.StandingOrderSet(accessId, id, 0, 0);
        }
    }

    function _unusedDown(Link memory link, uint256 time) private view returns (uint256 worth, uint128 fees) {
        (uint256 start, uint256 duration) = (link.state.start, link.deal.terms.duration);
        if (duration >= COUNTS_DAYS && time > start) time -= (time - start) % 1 days;
        worth = Rules.unusedDown(link.deal.terms.price, duration, start, link.state.end, time);
        Fees.load(link);
        if (worth != 0) fees = uint128(Fees.addedOnDown(link, worth));
    }
}
