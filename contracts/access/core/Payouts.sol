// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {Action, Move, Outcome} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Cover} from "./Cover.sol";
import {Fees} from "./Fees.sol";
import {Ledger} from "./Ledger.sol";
import {Link} from "./Links.sol";
import {Kind} from "./Store.sol";

/// @title Carries out a model's decision
/// @notice The only place where a connection's money leaves it, and where it is held to what was paid in.
/// It books and never transfers, so no recipient can make it fail.
library Payouts {
    /// @return earned What reached the access's earnings out of the held money.
    function book(Link memory link, Move memory move, Outcome memory outcome) internal returns (uint256 earned) {
        uint256 held = link.state.held + move.paid;
        uint256 out = outcome.toMember + outcome.toHolder + outcome.toAgent;
        if (out > held || outcome.commission > outcome.toHolder)
            revert AccessErrors.ModelOverpaid(link.deal.terms.model);
        unchecked {
            held -= out;
            earned = outcome.toHolder - outcome.commission;
        }
        link.state.held = SafeCast.toUint128(held);

        if (link.feeAccount != 0 && out != 0) {
            bool interim = held != 0 && move.action == Action.Settle;
            earned = Fees.deduct(link, outcome.toHolder, outcome.commission, interim);
        }
        Ledger.earn(link.accessId, link.deal.terms.currency, earned);
        if (outcome.toMember != 0) Ledger.oweMember(link, outcome.toMember);
        if (link.deal.kind == Kind.External) _bookAgent(link, move.action, outcome);
        if (move.action == Action.Remove) _refund(link, refundOf(link, outcome));
    }

    /// @notice What a removal costs the holder: the model's refund, and the additive fees on all that is unearned.
    function refundOf(Link memory link, Outcome memory outcome) internal view returns (uint256) {
        return outcome.refund + Fees.addedOnDown(link, outcome.unearned);
    }

    function _bookAgent(Link memory link, Action action, Outcome memory outcome) private {
        uint256 pay = outcome.toAgent + outcome.commission;
        if (pay != 0) {
            address agent = link.deal.terms.agent;
            if (agent == address(0)) revert AccessErrors.ModelOverpaid(link.deal.terms.model);
            Ledger.credit(agent, link.deal.terms.currency, pay);
            emit AccessEvents.AgentPaid(link.accessId, link.account, agent, pay);
        }
        if (action == Action.Join && outcome.reserve != 0) Cover.reserve(link, outcome.reserve);
        Cover.release(link, outcome);
    }

    function _refund(Link memory link, uint256 amount) private {
        if (amount == 0) return;
        address currency = link.deal.terms.currency;
        uint256 available = Ledger.earnings(link.accessId, currency);
        if (amount > available) revert AccessErrors.RefundNotCovered(currency, amount, available);
        Ledger.spend(link.accessId, currency, amount);
        Ledger.oweMember(link, amount);
        emit AccessEvents.HolderRefunded(link.accessId, link.account, currency, amount);
    }
}
