// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee} from "../../modules/IModule.sol";
import {Rules} from "../../trust/Rules.sol";
import {Terms} from "../../trust/TrustTypes.sol";

/// @title The arithmetic of fees
/// @notice A percentage applies to the original amount, and rounds up once, on the connection's running total.
library FeeMath {
    /// @notice What one fee adds to a payment of `amount` that follows payments of `before`.
    function addedUp(Fee memory fee, address currency, uint256 before, uint256 amount) internal pure returns (uint256) {
        if (!fee.additive || amount == 0) return 0;
        if (!fee.percent) return fee.currency == currency ? fee.amount : 0;
        return Rules.percentUp(before + amount, fee.amount) - Rules.percentUp(before, fee.amount);
    }

    /// @notice What all the fees add to that payment.
    function sumUp(
        Fee[] memory fees,
        address currency,
        uint256 before,
        uint256 amount
    ) internal pure returns (uint256 sum) {
        for (uint256 i; i < fees.length; ++i) sum += addedUp(fees[i], currency, before, amount);
    }

    /// @notice What joining with one seat costs: price, additive fees and deposit.
    function dueNow(Fee[] memory fees, Terms memory terms) internal pure returns (uint256) {
        return terms.price + sumUp(fees, terms.currency, 0, terms.price) + terms.deposit;
    }

    /// @notice Whether the fee comes out of what reaches the holder in this currency.
    function isDeducted(Fee memory fee, address currency) internal pure returns (bool) {
        return !fee.additive && (fee.percent || fee.currency == currency);
    }

    /// @notice Such a fee's share of all that has been `released`, of which the fees before it have `left` this much.
    function shareUp(Fee memory fee, uint256 released, uint256 left) internal pure returns (uint256) {
        uint256 wanted = fee.percent ? Rules.percentUp(released, fee.amount) : fee.amount;
        return wanted < left ? wanted : left;
    }

    /// @notice Adds a fee to the most that those before it can take: `bps` of the total, and `units` on top.
    /// @dev Each percentage after the first can round up by one more base unit.
    function claim(Fee memory fee, uint256 bps, uint256 units) internal pure returns (uint256, uint256) {
        // At most 64 fees, of 96 bits each.
        unchecked {
            return fee.percent ? (bps + fee.amount, bps == 0 ? units : units + 1) : (bps, units + fee.amount);
        }
    }

    /// @notice The least that such a claim leaves of `released`. It never falls as `released` grows.
    function leftDown(uint256 released, uint256 bps, uint256 units) internal pure returns (uint256) {
        // A total has 128 bits.
        unchecked {
            uint256 most = Rules.percentUp(released, bps) + units;
            return released > most ? released - most : 0;
        }
    }
}
