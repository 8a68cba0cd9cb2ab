// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice OpenZeppelin's functions without their assembly, which the checker can't read.
library Math {
    function min(uint256 a, uint256 b) internal pure returns (uint256) {
        return a < b ? a : b;
    }

    function max(uint256 a, uint256 b) internal pure returns (uint256) {
        return a > b ? a : b;
    }

    function ceilDiv(uint256 a, uint256 b) internal pure returns (uint256) {
        require(b != 0);
        return a == 0 ? 0 : (a - 1) / b + 1;
    }

    function saturatingSub(uint256 a, uint256 b) internal pure returns (uint256) {
        return a > b ? a - b : 0;
    }
}
