// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeeMath} from "contracts/access/core/FeeMath.sol";
import {Fees} from "contracts/access/core/Fees.sol";
import {Link} from "contracts/access/core/Links.sol";
import {Fee} from "contracts/modules/IModule.sol";
import {BPS} from "contracts/trust/TrustTypes.sol";
import {Rounding} from "test/proofs/Rounding.sol";

/// @notice Two payments bear the additive percentage of their sum, rounded up once.
contract PayingInParts {
    function check(uint16 bps, uint128 first, uint128 second) external pure {
        Fee memory fee = Fee(address(0), true, true, address(0), bps);
        uint256 inParts = FeeMath.addedUp(fee, address(0), 0, first) + FeeMath.addedUp(fee, address(0), first, second);
        assert(Rounding.isUp(inParts, (uint256(first) + second) * bps, BPS));
    }
}

/// @notice The additive fees that go back with a refund are its share of those paid, rounded down, and all of them with all of it.
contract FeesBack {
    function check(Link memory link, uint128 paid, uint128 added, uint256 unearned) external pure {
        require(link.tally.paid == paid && link.tally.added == added);
        uint256 back = Fees.addedOnDown(link, unearned);
        assert(unearned >= paid ? back == added : Rounding.isDown(back, added * unearned, paid));
    }
}
