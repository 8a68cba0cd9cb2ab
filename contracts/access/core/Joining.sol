// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action, State} from "../../trust/TrustTypes.sol";
import {JoinOrder, Status} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";

import {IERC4902Connection} from "../interfaces/IERC4902.sol";
import {Admission} from "./Admission.sol";
import {Engine} from "./Engine.sol";
import {Fees} from "./Fees.sol";
import {Link, Links} from "./Links.sol";
import {Access, Kind, Store} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title Opens connections
/// @notice What a payment costs follows from the stored terms and fees alone, never from a model's answer.
library Joining {
    using Links for Link;

    /// @return cost What the caller must now pay, in the terms' currency.
    function join(Link memory link, JoinOrder memory order) internal returns (uint256 cost) {
        if (order.vacate != address(0) && order.vacate != link.account) {
            Engine.settle(Links.load(link.accessId, order.vacate));
        }
        clear(link);
        link.pointAtCurrent(order.role);

        Access storage access = Store.access(link.accessId);
        bool fungible = access.fungible;
        bytes32 schedule = Fees.currentSchedule(link.accessId);
        bytes32 termsHash = TermsBook.hash(link.deal, fungible, schedule);
        if (termsHash != order.termsHash) revert AccessErrors.TermsChanged(link.accessId, order.role);

        Admission.takeSeat(access, link);
        if (link.deal.kind == Kind.External) Admission.checkAgent(link, termsHash);
        emit IERC4902Connection.Connected(link.account, link.holderOf(), link.accessId);

        uint40 start = Admission.startOf(link, order.startTime);
        link.flags = (start > block.timestamp ? Links.BOOKED : 0) | (fungible ? Links.FUNGIBLE : 0);
        return begin(link, start, order.amount, schedule);
    }

    /// @notice Pins the terms and the flags in `link`, and makes the first payment under them.
    function begin(Link memory link, uint40 start, uint256 amount, bytes32 schedule) internal returns (uint256 cost) {
        Admission.qualify(link);

        link.status = Status.Open;
        link.feeAccount = Fees.open(schedule);
        State memory state = link.state;
        (state.held, state.start, state.end, state.clock, state.step, state.phase, state.data) = (
            0,
            start,
            0,
            0,
            0,
            0,
            0
        );

        return pay(link, Action.Join, amount, link.deal.terms.deposit);
    }

    /// @notice Brings `amount`, which bears additive fees, and `deposit`, which does not, into the connection.
    function pay(Link memory link, Action action, uint256 amount, uint256 deposit) internal returns (uint256 cost) {
        uint256 paid = amount + deposit;
        cost = paid + Fees.add(link, amount);
        Engine.run(link, action, paid);
        Admission.requireNoTrap(link);
    }

    /// @notice Makes the account's record free for a new request or connection, or says why it is not.
    function clear(Link memory link) internal {
        Access storage access = Store.access(link.accessId);
        if (link.status == Status.None) {
            link.place = access.rosterLength++;
        } else if (link.status == Status.Requested) {
            forgetRequest(link);
        } else {
            if (link.status == Status.Open && block.timestamp < link.state.end) {
                revert AccessErrors.AlreadyConnected(link.accessId, link.account);
            }
            Engine.settle(link);
            if (link.isActive()) revert AccessErrors.StillUnsettled(link.accessId, link.account);
        }
    }

    function forgetRequest(Link memory link) internal {
        Access storage access = Store.access(link.accessId);
        if (link.state.clock == access.revision) --access.requests;
    }
}
