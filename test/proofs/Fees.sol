// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeeMath} from "contracts/access/core/FeeMath.sol";
import {Fee} from "contracts/modules/IModule.sol";
import {Rules} from "contracts/trust/Rules.sol";
import {BPS} from "contracts/trust/TrustTypes.sol";

/// @notice A percentage rounds up by less than one base unit, and is never more than the amount.
contract PercentUp {
    function check(uint128 amount, uint16 bps) external pure {
        require(bps <= BPS);
        (uint256 share, uint256 exact) = (Rules.percentUp(amount, bps), uint256(amount) * bps);
        assert(share * BPS >= exact && share * BPS < exact + BPS);
        assert(share <= amount);
    }
}

/// @notice Two payments bear the same additive percentage as one payment of their sum.
contract PayingInParts {
    function check(uint16 bps, uint128 before, uint128 first, uint128 second) external pure {
        Fee memory fee = Fee(address(0), true, true, address(0), bps);
        uint256 inParts = FeeMath.addedUp(fee, address(0), before, first);
        inParts += FeeMath.addedUp(fee, address(0), uint256(before) + first, second);
        assert(inParts == FeeMath.addedUp(fee, address(0), before, uint256(first) + second));
    }
}

/// @notice With any two fees, the final shares of the fees, the holder and the agent sum to exactly what was released.
contract FinalShares {
    function check(Fee[] memory fees, address currency, uint128 released, uint128 commission) external pure {
        require(fees.length == 2 && commission <= released);
        uint256[] memory shares = FeeMath.divide(fees, currency, released, commission, false);
        assert(commission + shares[0] + shares[1] + shares[2] == released);
    }
}
