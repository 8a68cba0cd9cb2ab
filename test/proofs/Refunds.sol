// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Escrow} from "contracts/access/core/Escrow.sol";
import {Fees} from "contracts/access/core/Fees.sol";
import {HandOvers} from "contracts/access/core/HandOvers.sol";
import {Link} from "contracts/access/core/Links.sol";
import {Rules} from "contracts/trust/Rules.sol";
import {BPS} from "contracts/trust/TrustTypes.sol";

/// @notice Unused time is worth no more than was paid for it, however many periods that was.
contract UnusedTime {
    function check(uint128 price, uint32 duration, uint32 periods, uint40 start, uint40 time) external pure {
        uint256 end = start + uint256(periods) * duration;
        require(duration != 0 && time <= end);
        assert(Rules.unusedDown(price, duration, start, end, time) <= uint256(price) * periods);
    }
}

/// @notice A step of a refund policy, or a dispute's fallback, rounds down and is never more than the amount.
contract PercentDown {
    function check(uint128 amount, uint16 bps) external pure {
        require(bps <= BPS);
        uint256 share = Rules.percentDown(amount, bps);
        assert(share * BPS <= uint256(amount) * bps);
        assert(share <= amount);
    }
}

/// @notice The unused nights of a stay are worth no more than its price.
contract UnusedNights {
    function check(uint128 price, uint24 unit, uint40 length, uint40 left) external pure {
        require(unit != 0 && length != 0 && left <= length);
        assert(Escrow._unusedUnitsDown(price, unit, length, left) <= price);
    }
}

/// @notice Handing on seats divides a sum exactly between the giver and the receiver.
contract HandingOn {
    function check(uint128 amount, uint16 quantity, uint16 all) external pure {
        require(all != 0 && quantity <= all);
        (uint256 kept, uint256 given) = HandOvers._share(amount, quantity, all);
        assert(kept + given == amount);
    }
}

/// @notice The additive fees that go back with a refund are at most those that were paid, and all of them with all of it.
contract FeesBack {
    function check(Link memory link, uint128 paid, uint128 added, uint256 unearned) external pure {
        require(link.tally.paid == paid && link.tally.added == added);
        uint256 back = Fees.addedOnDown(link, unearned);
        assert(back <= added && (unearned < paid || back == added));
    }
}
