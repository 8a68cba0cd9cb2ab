// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Link} from "contracts/access/core/Links.sol";
import {Payouts} from "contracts/access/core/Payouts.sol";
import {Outcome} from "contracts/trust/TrustTypes.sol";

/// @notice Whatever a model answers, a connection never pays out more than came in.
/// @dev One step of an induction: a new connection has had nothing, paid nothing and holds nothing.
contract NoOverpayment is Payouts {
    function check(uint256 cameIn, uint256 paidOut, uint128 held, uint128 paid, Outcome memory out) external pure {
        require(cameIn == paidOut + held);
        uint256 left = Payouts.heldAfter(uint256(held) + paid, out, address(0));
        assert(paidOut + out.toMember + out.toHolder + out.toAgent + left == cameIn + paid);
    }
}

/// @notice Without fees, what is held and what the ledger owes sum to the same after a payout as before.
contract BooksSum is Payouts {
    function check(Link memory link, uint128 held, Outcome memory out, bool closes) external {
        require(link.schedule == 0);
        uint256 before = held + owed();
        uint256 left = Payouts.heldAfter(held, out, address(0));
        Payouts.book(link, out, closes);
        assert(left + owed() == before);
    }
}

/// @notice A holder's refund moves money from their earnings to the member, and makes none.
contract RefundFromEarnings is Payouts {
    function check(Link memory link, uint256 amount) external {
        (uint256 earnedBefore, uint256 before) = (earned_, owed());
        Payouts.refund(link, amount);
        assert(earned_ + amount == earnedBefore && owed() == before);
    }
}
