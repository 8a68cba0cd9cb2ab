// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fees} from "contracts/access/core/Fees.sol";
import {Link} from "contracts/access/core/Links.sol";
import {Payouts} from "contracts/access/core/Payouts.sol";
import {Kind} from "contracts/access/core/Store.sol";
import {Fee} from "contracts/modules/IModule.sol";
import {BPS, Outcome} from "contracts/trust/TrustTypes.sol";
import {Rounding} from "test/proofs/Rounding.sol";

/// @notice Whatever a model answers, a connection then holds what it held, less what the answer pays.
contract HeldAfter is Payouts {
    function check(uint256 held, Outcome memory out) external pure {
        uint256 left = Payouts.heldAfter(held, out, address(0));
        assert(left + out.toMember + out.toHolder + out.toAgent == held);
    }
}

/// @notice Without fees, the member, the agent and the holder each get what the answer gives them, and nobody else gets anything.
/// @custom:skips deduct
contract BooksWithoutFees is Payouts {
    function check(Link memory link, Outcome memory out, bool closes) external {
        require(link.schedule == 0 && out.commission <= out.toHolder);
        beginEmpty();
        uint256 asAgent = ifSomeone(link.deal.terms.agent, out.toAgent + out.commission);
        Payouts.book(link, out, closes);
        assert(ofMember == out.toMember && ofHolder + out.commission == out.toHolder && ofSomeone == asAgent);
    }
}

/// @notice With any one fee, after any earlier payouts, only its recipient is credited, and the holder gets exactly the rest of what the agent has left.
contract BooksWithFees is Fees {
    function check(Link memory link, uint128 total, Outcome memory out) external {
        require(out.commission <= out.toHolder && link.tally.commission <= link.tally.released);
        bool takesFee = someone == link.fees[0].recipient;
        beginEmpty();
        uint256 earned = _deductFromPayout(link, total, out);
        assert(earned + allCredits + out.commission == out.toHolder && ofSomeone == (takesFee ? allCredits : 0));
    }
}

/// @notice Out of a first payout, a percentage gets its share rounded up, a flat fee its sum or all that there is, and the holder the rest.
contract FeeOutOfPayout is Fees {
    function check(Link memory link, Outcome memory out, uint128 total, uint128 share) external {
        require(link.tally.released == 0 && link.tally.commission == 0 && out.commission == 0 && out.toHolder == total);
        Fee memory fee = link.fees[0];
        require(!fee.additive && fee.currency == link.deal.terms.currency && share <= total);
        uint256 flat = fee.amount < total ? fee.amount : total;
        require(fee.percent ? Rounding.isUp(share, uint256(total) * fee.amount, BPS) : share == flat);
        uint256 asRecipient = ifSomeone(fee.recipient, share);
        beginEmpty();
        uint256 earned = _deductFromPayout(link, total, out);
        assert(ofSomeone == asRecipient && earned + share == total);
    }
}

/// @notice Out of a stream, a percentage gets what its share of the total, rounded up, has grown by, and the holder the rest.
contract FeeOutOfStream is Fees {
    function check(Link memory link, uint128 total, bool closes, uint128 had, uint128 has) external {
        (Fee memory fee, uint256 before) = (link.fees[0], link.tally.released);
        require(!fee.additive && fee.percent && fee.amount <= BPS && before <= total);
        require(had <= before && Rounding.isUp(had, before * fee.amount, BPS));
        require(has <= total && Rounding.isUp(has, uint256(total) * fee.amount, BPS));
        require(had <= has && has - had <= total - before);
        uint256 asRecipient = ifSomeone(fee.recipient, has - had);
        beginEmpty();
        uint256 earned = _deductFromFlow(link, total, closes);
        assert(ofSomeone == asRecipient && earned + has - had == total - before);
    }
}

/// @notice On top of a one-time payment, the payer adds a percentage rounded up, which goes to its recipient.
contract FeeOnTop is Fees {
    function check(Link memory link, uint128 amount, uint128 share) external {
        require(link.schedule != 0 && link.deal.kind == Kind.OneTime && link.tally.paid == 0 && !link.sale.escrowed);
        Fee memory fee = link.fees[0];
        require(fee.additive && fee.percent && Rounding.isUp(share, uint256(amount) * fee.amount, BPS));
        uint256 asRecipient = ifSomeone(fee.recipient, share);
        beginEmpty();
        uint256 added = add(link, amount, true);
        assert(added == share && ofSomeone == asRecipient && ofHolder == 0 && ofMember == 0);
    }
}

/// @notice A holder's refund moves exactly its sum from their earnings to the member.
contract RefundFromEarnings is Payouts {
    function check(Link memory link, uint256 earned, uint256 amount) external {
        beginEmpty();
        ofHolder = earned;
        Payouts.refund(link, amount);
        assert(ofHolder + amount == earned && ofMember == amount && allCredits == 0);
    }
}
