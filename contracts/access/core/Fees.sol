// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {Fee} from "../../modules/IModule.sol";
import {Outcome} from "../../trust/TrustTypes.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {FeeMath} from "./FeeMath.sol";
import {FeeSchedules} from "./FeeSchedules.sol";
import {Ledger} from "./Ledger.sol";
import {Link, Links} from "./Links.sol";
import {Kind, Store, Tally} from "./Store.sol";

/// @title Charges a connection's pinned fees
/// @notice Works from the registry's copy of the schedule, and never calls a module. Schedule 0 has no fees.
library Fees {
    using SafeCast for uint256;

    /// @notice Reads the schedule and the running totals, unless `link` has them.
    function load(Link memory link) internal view {
        if (_hasNone(link) || link.feesLoaded) return;
        link.feesLoaded = true;
        link.fees = FeeSchedules.get(link.accessId, link.schedule);
        // A sale bears its flat fees once, however it is split: they stay with its first seat.
        for (uint256 i; link.sale.escrowed && link.sale.firstSeat != 0 && i < link.fees.length; ++i) {
            if (!link.fees[i].percent) link.fees[i].amount = 0;
        }
        if (Links.has(link, Links.HAS_TALLY)) {
            link.tally = Store.access(link.accessId).tallies[link.id];
        } else {
            // The totals of one one-time payment follow from its price, so they are not stored.
            uint128 price = link.deal.terms.price;
            link.tally = Tally(
                price,
                price,
                FeeMath.sumUp(link.fees, link.deal.terms.currency, 0, price).toUint128(),
                0
            );
        }
    }

    /// @notice Credits the additive fees on a payment, or holds them with an escrowed price.
    /// @return added Their sum, which the payer must pay on top.
    function add(Link memory link, uint256 amount, bool first) internal returns (uint256 added) {
        if (_hasNone(link) || (amount == 0 && !first)) return 0;
        if (!first || link.deal.kind != Kind.OneTime || link.sale.escrowed) link.flags |= Links.HAS_TALLY;

        Tally memory tally = link.tally;
        for (uint256 i; i < link.fees.length; ++i) {
            uint256 charge = FeeMath.addedUp(link.fees[i], link.deal.terms.currency, tally.paid, amount);
            if (!link.sale.escrowed) _pay(link, link.fees[i], charge);
            added += charge;
        }
        (tally.paid, tally.added) = ((tally.paid + amount).toUint128(), (tally.added + added).toUint128());
    }

    /// @notice Shares out exactly those held additive fees that do not go back with `unearned`, in proportion.
    function releaseAdded(Link memory link, uint256 unearned) internal {
        (address currency, uint256 paid) = (link.deal.terms.currency, link.tally.paid);
        uint256 left = link.tally.added - addedOnDown(link, unearned);
        uint256 weights = FeeMath.sumUp(link.fees, currency, 0, paid);
        for (uint256 i; weights != 0; ++i) {
            uint256 weight = FeeMath.addedUp(link.fees[i], currency, 0, paid);
            uint256 charge = (left * weight) / weights;
            (left, weights) = (left - charge, weights - weight);
            _pay(link, link.fees[i], charge);
        }
    }

    /// @notice Credits the deductive fees on what reaches the holder.
    /// @dev Each gets what its share has grown by, and never more than is `left`. See `FeeMath.divide`.
    /// @return left What is left for the holder.
    function deduct(Link memory link, Outcome memory out, bool closes) internal returns (uint256 left) {
        (Tally memory tally, Fee[] memory fees) = (link.tally, link.fees);
        (bool flows, address currency) = (link.deal.kind == Kind.Stream, link.deal.terms.currency);
        if (out.toHolder == 0 && !(flows && closes)) return 0;

        uint256[] memory had = FeeMath.divide(fees, currency, tally.released, tally.commission, flows);
        tally.released = (tally.released + out.toHolder).toUint128();
        tally.commission += uint128(out.commission);
        uint256[] memory has = FeeMath.divide(fees, currency, tally.released, tally.commission, flows && !closes);

        left = tally.released - tally.commission;
        for (uint256 i; i < had.length; ++i) left -= had[i];
        for (uint256 i; i < fees.length; ++i) {
            uint256 charge = Math.min(Math.saturatingSub(has[i], had[i]), left);
            left -= charge;
            _pay(link, fees[i], charge);
        }
        if (flows && !closes) left = has[fees.length] - had[fees.length];
    }

    /// @notice The share of the additive fees that was paid on `unearned`.
    function addedOnDown(Link memory link, uint256 unearned) internal pure returns (uint256) {
        Tally memory tally = link.tally;
        return unearned >= tally.paid ? tally.added : (tally.added * unearned) / tally.paid;
    }

    /// @dev A connection with no fees of its own keeps totals only for those that came with a plan's credit.
    function _hasNone(Link memory link) private pure returns (bool) {
        return link.schedule == 0 && !Links.has(link, Links.HAS_TALLY);
    }

    function _pay(Link memory link, Fee memory fee, uint256 amount) private {
        if (amount == 0) return;
        address currency = link.deal.terms.currency;
        Ledger.credit(fee.recipient, currency, amount);
        emit AccessEvents.FeePaid(link.accessId, link.account, fee.recipient, currency, amount, fee.additive);
    }
}
