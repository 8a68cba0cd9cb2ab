// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Outcome} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Fees} from "./Fees.sol";
import {Ledger} from "./Ledger.sol";
import {Link} from "./Links.sol";

/// @title Carries out a decision
/// @notice The only place where a connection's money leaves it. It books and never transfers, so no recipient can
/// make it fail.
library Payouts {
    /// @notice What is left of `held` once a model's answer is paid. It refuses one that pays more.
    function heldAfter(uint256 held, Outcome memory out, address model) internal pure returns (uint256) {
        uint256 paidOut = out.toMember + out.toHolder + out.toAgent;
        if (paidOut > held || out.commission > out.toHolder) revert AccessErrors.ModelOverpaid(model);
        unchecked {
            return held - paidOut;
        }
    }

    /// @return earned What reached the access's earnings out of the held money.
    function book(Link memory link, Outcome memory out, bool closes) internal returns (uint256 earned) {
        (address currency, address agent) = (link.deal.terms.currency, link.deal.terms.agent);
        earned = link.schedule == 0 ? out.toHolder - out.commission : Fees.deduct(link, out, closes);
        Ledger.earn(link.slot, currency, earned);
        if (out.toMember != 0) Ledger.oweMember(link, out.toMember);

        if (out.toAgent != 0 || out.commission != 0) {
            uint256 pay = out.toAgent + out.commission;
            if (agent == address(0)) revert AccessErrors.ModelOverpaid(link.deal.terms.model);
            Ledger.credit(agent, currency, pay);
            emit AccessEvents.AgentPaid(link.accessId, link.account, agent, pay);
        }
    }

    /// @notice Pays a removed member out of the holder's earnings.
    function refund(Link memory link, uint256 amount) internal {
        if (amount == 0) return;
        address currency = link.deal.terms.currency;
        uint256 available = Ledger.earnings(link.accessId, currency);
        if (amount > available) revert AccessErrors.RefundNotCovered(currency, amount, available);
        Ledger.spend(link.accessId, currency, amount);
        Ledger.oweMember(link, amount);
        link.refunded += amount;
        emit AccessEvents.HolderRefunded(link.accessId, link.account, currency, amount);
    }
}
