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
import {Kind, Tally} from "./Store.sol";

/// @title Charges a connection's pinned fees
/// @notice Works from the registry's copy of the schedule, and never calls a module. Schedule 0 has no fees.
library Fees {
    using SafeCast for uint256;

    /// @dev A connection with no fees of its own keeps totals only for those that came with a plan's credit.
    function hasNone(Link memory link) internal pure returns (bool) {
        return link.schedule == 0 && !Links.has(link, Links.HAS_TALLY);
    }

    /// @notice Reads the schedule and the running totals, unless `link` has them.
    function load(Link memory link) internal view {
        if (hasNone(link) || link.feesLoaded) return;
        link.feesLoaded = true;
        link.fees = FeeSchedules.get(link.accessId, link.schedule);
        // A sale bears its flat fees once, however it is split: they stay with its first seat.
        for (uint256 i; link.sale.escrowed && link.sale.firstSeat != 0 && i < link.fees.length; ++i) {
            if (!link.fees[i].percent) link.fees[i].amount = 0;
        }
        if (Links.has(link, Links.HAS_TALLY)) {
            link.tally = Links.access(link).tallies[link.id];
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
        if (hasNone(link) || (amount == 0 && !first)) return 0;
        if (!first || link.deal.kind != Kind.OneTime || link.sale.escrowed) link.flags |= Links.HAS_TALLY;

        (Tally memory tally, Fee[] memory fees) = (link.tally, link.fees);
        for (uint256 i; i < fees.length; ++i) {
            Fee memory fee = fees[i];
            if (fee.additive) {
                uint256 charge = FeeMath.addedUp(fee, link.deal.terms.currency, tally.paid, amount);
                if (!link.sale.escrowed) _pay(link, fee, charge);
                added += charge;
            }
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

    /// @notice Credits the deductive fees on what reaches the holder. Each gets what its share has grown by.
    /// @return earned What is left for the holder.
    function deduct(Link memory link, Outcome memory out, bool closes) internal returns (uint256 earned) {
        bool flows = link.deal.kind == Kind.Stream;
        if (out.toHolder == 0 && !(flows && closes)) return 0;
        Tally memory tally = link.tally;
        uint128 total = (tally.released + out.toHolder).toUint128();
        earned = flows ? _deductFromFlow(link, total, closes) : _deductFromPayout(link, total, out);
        (tally.released, tally.commission) = (total, tally.commission + uint128(out.commission));
    }

    /// @notice The share of the additive fees that was paid on `unearned`.
    function addedOnDown(Link memory link, uint256 unearned) internal pure returns (uint256) {
        Tally memory tally = link.tally;
        return unearned >= tally.paid ? tally.added : (tally.added * unearned) / tally.paid;
    }

    /// @dev The agent's commission comes first, and no fee gets more than is left of this payout.
    function _deductFromPayout(Link memory link, uint256 total, Outcome memory out) private returns (uint256 left) {
        (Fee[] memory fees, uint256 before) = (link.fees, link.tally.released);
        left = out.toHolder - out.commission;
        uint256 hadLeft = before - link.tally.commission;
        uint256 hasLeft = hadLeft + left;
        for (uint256 i; i < fees.length; ++i) {
            Fee memory fee = fees[i];
            if (FeeMath.isDeducted(fee, link.deal.terms.currency)) {
                (uint256 had, uint256 has) = (
                    FeeMath.shareUp(fee, before, hadLeft),
                    FeeMath.shareUp(fee, total, hasLeft)
                );
                uint256 charge = Math.min(Math.saturatingSub(has, had), left);
                (hadLeft, hasLeft, left) = (hadLeft - had, hasLeft - has, left - charge);
                _pay(link, fee, charge);
            }
        }
    }

    /// @dev Two percentages can round up on the same base unit, so an exact share can shrink as the total grows.
    /// While a stream runs, shares are therefore floors that no later total falls below. They keep back at most one
    /// base unit for each percentage after the first, and the last settlement pays those out.
    function _deductFromFlow(Link memory link, uint256 total, bool closes) private returns (uint256) {
        (Fee[] memory fees, uint256 before) = (link.fees, link.tally.released);
        (uint256 hadLeft, uint256 hasLeft, uint256 bps, uint256 units) = (before, total, 0, 0);
        for (uint256 i; i < fees.length; ++i) {
            Fee memory fee = fees[i];
            if (FeeMath.isDeducted(fee, link.deal.terms.currency)) {
                uint256 has = FeeMath.shareUp(fee, total, hasLeft);
                _pay(link, fee, has - FeeMath.shareUp(fee, before, hadLeft));
                (bps, units) = FeeMath.claim(fee, bps, units);
                hadLeft = FeeMath.leftDown(before, bps, units);
                hasLeft = closes ? hasLeft - has : FeeMath.leftDown(total, bps, units);
            }
        }
        return hasLeft - hadLeft;
    }

    function _pay(Link memory link, Fee memory fee, uint256 amount) private {
        if (amount == 0) return;
        address currency = link.deal.terms.currency;
        Ledger.credit(fee.recipient, currency, amount);
        emit AccessEvents.FeePaid(link.accessId, link.account, fee.recipient, currency, amount, fee.additive);
    }
}
