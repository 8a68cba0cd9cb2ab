// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Pins a quotient from both sides, with no division of its own.
library Rounding {
    function isDown(uint256 result, uint256 dividend, uint256 divisor) internal pure returns (bool) {
        return result * divisor <= dividend && dividend < result * divisor + divisor;
    }

    function isUp(uint256 result, uint256 dividend, uint256 divisor) internal pure returns (bool) {
        return dividend <= result * divisor && result * divisor < dividend + divisor;
    }
}
