// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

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

    /// @notice Divides all that has reached the holder so far among the deductive fees, in order, and the holder.
    /// @dev Two percentages can round up on the same base unit, so an exact share can shrink as the total grows.
    /// While a stream runs, `interim` therefore gives floors that no later total falls below. They keep back at most
    /// one base unit for each percentage after the first, and the last settlement pays those out.
    /// @param commission The agent's part of `released`, which comes first.
    /// @return shares One for each fee, then the holder's.
    function divide(
        Fee[] memory fees,
        address currency,
        uint256 released,
        uint256 commission,
        bool interim
    ) internal pure returns (uint256[] memory shares) {
        shares = new uint256[](fees.length + 1);
        if (released == 0) return shares;
        uint256 left = released - commission;
        uint256 claimed = commission;
        uint256 bps;
        for (uint256 i; i < fees.length; ++i) {
            Fee memory fee = fees[i];
            if (fee.additive || (!fee.percent && fee.currency != currency)) continue;
            shares[i] = Math.min(fee.percent ? Rules.percentUp(released, fee.amount) : fee.amount, left);
            if (interim) {
                if (!fee.percent) claimed += fee.amount;
                else if (bps != 0) ++claimed;
                if (fee.percent) bps += fee.amount;
                left = Math.saturatingSub(released, Rules.percentUp(released, bps) + claimed);
            } else {
                left -= shares[i];
            }
        }
        shares[fees.length] = left;
    }
}
