// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Order} from "../SaleTypes.sol";
import {Admission} from "./Admission.sol";
import {Caller} from "./Caller.sol";
import {Cover} from "./Cover.sol";
import {Engine} from "./Engine.sol";
import {Escrow} from "./Escrow.sol";
import {FeeSchedules, Schedule} from "./FeeSchedules.sol";
import {Link, Links} from "./Links.sol";
import {Sales} from "./Sales.sol";
import {Access, Store} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";
import {Vacating} from "./Vacating.sol";

/// @title Opens connections
/// @notice What a payment costs follows from the order and the stored terms and fees, never from a model's answer.
library Joining {
    using Links for Link;

    /// @param link Blank but for its `credit`, and the fees on that in `tally.added`. It becomes the new connection.
    /// @return cost What must now be paid, in its currency.
    function join(Link memory link, Order memory order) internal returns (uint256 cost) {
        link.name(order.accessId, ConnectionIds.idOf(Caller.get(), order.number));
        link.requireAccess();
        uint256 seatsHeld = clear(link, order.vacate, order.role);
        pin(link, order.role, FeeSchedules.current(link.access(), link.accessId), order.termsHash);

        (uint256 amount, uint40 start) = (order.amount, 0);
        if (link.deal.hasOptions || order.quantity != 1 || order.code.length != 0) {
            (link.sale, amount, start) = Sales.make(link.record(), order, link.id, link.credit);
            link.flags |= link.sale.escrowed ? Links.HAS_SALE | Links.FUNGIBLE | Links.CONDITIONAL : Links.HAS_SALE;
            link.applySale();
            // The sale keeps its whole price. The model and the fees see only what is paid now.
            if (link.credit != 0) {
                link.deal.terms.price = uint128(amount);
                if (link.schedule != 0 || link.tally.added != 0) link.flags |= Links.HAS_TALLY;
            }
        }
        Admission.checkAccountLimit(link, seatsHeld);
        Admission.letIn(link);
        Admission.takeSeats(link);
        if (link.deal.terms.agent != address(0))
            Cover.checkAgent(link.record(), link.accessId, link.account, order.termsHash);

        if (start == 0) start = Admission.startOf(link, order.startTime);
        link.state.start = start;
        if (start > block.timestamp) link.flags |= Links.CONDITIONAL;
        Admission.qualify(link);

        uint256 paid = amount + link.deal.terms.deposit;
        cost = Engine.open(link, paid);
        Admission.checkPayment(link, cost);
        if (cost != paid) Escrow.announceFees(link, cost - paid);
        if (order.endTime != 0 && link.state.end != order.endTime) {
            revert AccessErrors.OtherTimes(link.state.start, link.state.end);
        }
    }

    /// @notice Points a blank `link` at what a role offers now, which must be what `termsHash` names.
    function pin(Link memory link, uint8 role, Schedule memory schedule, bytes32 termsHash) internal view {
        Access storage access = link.access();
        link.pointAt(role, Store.seats(access, role).version);
        TermsBook.requireOnSale(link.accessId, role, link.version, link.deal.superseded);
        bool fungible = access.fungible;
        if (TermsBook.hash(link.deal, fungible, schedule.hash) != termsHash) {
            revert AccessErrors.TermsChanged(link.accessId, role);
        }
        (link.schedule, link.fees) = (schedule.id, schedule.fees);
        if (fungible) link.flags |= Links.FUNGIBLE;
    }

    function requireNoneLive(uint256 accessId, address account) internal view {
        if (Store.access(accessId).heads[ConnectionIds.firstOf(account)].status == Status.None) return;
        if (Vacating.seatsHeld(accessId, account, 0) != 0) revert AccessErrors.AlreadyConnected(accessId, account);
    }

    /// @notice Gives a blank link its place in the roster. See `Vacating.clear`, which a newcomer does not need.
    function clear(Link memory link, ConnectionId lapsed, uint8 role) internal returns (uint256 seatsHeld) {
        Access storage access = link.access();
        bool newcomer = link.id.number() == 0 && access.heads[link.id].status == Status.None;
        if (newcomer && lapsed.isNone()) link.place = access.rosterLength++;
        else (link.place, seatsHeld) = Vacating.clear(link.accessId, link.id, lapsed, role);
    }
}
