// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action, FOREVER} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Options} from "../SaleTypes.sol";
import {Admission} from "./Admission.sol";
import {Caller} from "./Caller.sol";
import {Engine} from "./Engine.sol";
import {Fees} from "./Fees.sol";
import {FeeSchedules, Schedule} from "./FeeSchedules.sol";
import {Joining} from "./Joining.sol";
import {Link, Links} from "./Links.sol";
import {Kind, Store} from "./Store.sol";
import {Deal, TermsBook} from "./TermsBook.sol";

/// @title Top-ups and renewals
/// @notice Each returns what must now be paid, and in which currency.
library Extending {
    using Links for Link;

    function topUp(Link memory link, uint256 amount, bytes32 termsHash) internal returns (address, uint256) {
        Engine.requireLive(link);
        // Nobody else may lengthen what the member can't leave.
        if (!link.has(Links.FUNGIBLE) && Caller.get() != link.account) {
            revert AccessErrors.NotMember(link.account, Caller.get());
        }
        Schedule memory schedule = FeeSchedules.current(link.access(), link.accessId);
        if (!_isCurrent(link, schedule) || _hashOf(link, schedule) != termsHash) {
            revert AccessErrors.TermsChanged(link.accessId, link.role);
        }
        return _bill(link, Engine.extend(link, Action.TopUp, amount));
    }

    function renew(Link memory link, uint256 amount, bytes32 termsHash) internal returns (address, uint256) {
        if (Caller.get() != link.account) revert AccessErrors.NotMember(link.account, Caller.get());
        Engine.requireLive(link);
        if (link.sale.escrowed) revert AccessErrors.NotRenewable(link.accessId, link.role);
        Schedule memory schedule = FeeSchedules.current(link.access(), link.accessId);
        bool discounted = link.has(Links.HAS_SALE) && link.sale.price != link.record().price * link.sale.quantity;
        bool changed = !_isCurrent(link, schedule);
        bool carriesOver = discounted || changed;
        if (carriesOver) link = _carryOver(link, schedule, termsHash);
        else if (_hashOf(link, schedule) != termsHash) revert AccessErrors.TermsChanged(link.accessId, link.role);

        // A free invitation covers one term, and new terms that are by invitation need one.
        bool closed = changed && !link.has(Links.INVITED) && Store.seats(link.access(), link.role).invitationOnly;
        if (closed || (amount == 0 && link.deal.terms.price == 0 && Admission.isByInvitation(link))) {
            Admission.useInvitation(link, false);
        }
        Admission.qualify(link);
        return _bill(link, carriesOver ? Engine.followOn(link, amount) : Engine.extend(link, Action.Renew, amount));
    }

    function _bill(Link memory link, uint256 cost) private returns (address, uint256) {
        Admission.checkPayment(link, cost);
        return (link.deal.terms.currency, cost);
    }

    /// @dev Sets the time already paid for aside, to run out at its own price, and starts the new terms at its end.
    function _carryOver(
        Link memory old,
        Schedule memory schedule,
        bytes32 termsHash
    ) private returns (Link memory link) {
        Engine.select(old, old.id.number());
        if (old.has(Links.HAS_EARLIER)) Engine.runEarlierOn(old);
        if (old.has(Links.HAS_EARLIER)) revert AccessErrors.EarlierTermsRunning(old.state.start);
        link.name(old.accessId, old.id);
        Joining.pin(link, old.role, schedule, termsHash);
        Options storage options = link.record().options;
        bool fits =
            link.deal.hasOptions
                ? old.sale.quantity <= options.maxQuantity &&
                    options.date.endsAt == 0 &&
                    options.stay.calendar == address(0)
                : old.sale.quantity == 1;
        bool follows = old.state.start <= block.timestamp && old.state.end != FOREVER;
        if (!fits || !follows || old.deal.kind == Kind.External || link.deal.kind == Kind.External) {
            revert AccessErrors.CannotCarryOver(link.accessId, link.account);
        }

        Fees.load(old);
        old.id = old.id.earlier();
        old.save();
        old.saveEntry();

        (link.place, link.state.start) = (old.place, old.state.end);
        link.flags |= Links.HAS_EARLIER | (old.flags & (Links.INVITED | Links.HAS_ORDER));
        if (!link.deal.hasOptions) return link;
        link.flags |= Links.HAS_SALE;
        link.sale = old.sale;
        (link.sale.price, link.sale.duration) = (link.deal.terms.price * old.sale.quantity, link.deal.terms.duration);
        if (link.sale.serial == 0) link.sale.serial = ++Store.root().saleCount;
        link.applySale();
    }

    function _isCurrent(Link memory link, Schedule memory schedule) private view returns (bool) {
        return
            !link.deal.superseded &&
            link.has(Links.FUNGIBLE) == link.access().fungible &&
            FeeSchedules.hashOf(link.accessId, link.schedule) == schedule.hash;
    }

    /// @dev A payment names the terms as they are listed: for one seat, with no discount.
    function _hashOf(Link memory link, Schedule memory schedule) private view returns (bytes32) {
        Deal memory listed = link.has(Links.HAS_SALE) ? TermsBook.get(link.record()) : link.deal;
        return TermsBook.hash(listed, link.has(Links.FUNGIBLE), schedule.hash);
    }
}
