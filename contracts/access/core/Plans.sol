// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Rules} from "../../trust/Rules.sol";
import {Link, Links} from "./Links.sol";
import {TermsRecord} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title What the unused time of one plan counts for toward a dearer one
/// @notice The credit lowers a price. It is never paid out, and nothing leaves the holder's earnings for it.
library Plans {
    using Links for Link;

    /// @dev In terms this long, the day that has begun counts as unused.
    uint256 private constant COUNTS_DAYS = 7 days;

    /// @param old A connection that is live at `time`, when `quantity` seats of `role` are to take its place.
    /// @return dearer Both are plans in one currency, and the new one's listed price is higher. Only then is there a
    /// `credit`, so nobody can gain part of a day again by going back and forth.
    function creditDown(
        Link memory old,
        uint8 role,
        uint256 quantity,
        uint256 time
    ) internal view returns (bool dearer, uint256 credit) {
        (TermsRecord storage from, TermsRecord storage to) = (old.record(), TermsBook.latest(old.accessId, role));
        bool alike = from.options.plan && to.options.plan && from.currency == to.currency;
        dearer = alike && to.price * quantity > uint256(from.price) * old.sale.quantity;
        if (!dearer) return (false, 0);

        credit = _unusedDown(old, time);
        if (old.has(Links.HAS_EARLIER) && time < old.state.start) {
            Link memory leg = old.loadEarlier();
            if (leg.record().options.plan && leg.deal.terms.currency == to.currency) credit += _unusedDown(leg, time);
        }
    }

    function _unusedDown(Link memory link, uint256 time) private pure returns (uint256) {
        (uint256 start, uint256 duration) = (link.state.start, link.deal.terms.duration);
        if (duration >= COUNTS_DAYS && time > start) time -= (time - start) % 1 days;
        return Rules.unusedDown(link.deal.terms.price, duration, start, link.state.end, time);
    }
}
