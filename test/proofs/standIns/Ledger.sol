// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Link} from "contracts/access/core/Links.sol";

/// @notice The ledger as two totals. The real one reaches its storage through assembly, which the checker can't follow.
abstract contract Ledger {
    uint256 internal earned_;
    uint256 internal credited_;

    function earn(uint256, address, uint256 amount) internal {
        earned_ += amount;
    }

    function spend(uint256, address, uint256 amount) internal {
        earned_ -= amount;
    }

    function credit(address, address, uint256 amount) internal {
        credited_ += amount;
    }

    function oweMember(Link memory, uint256 amount) internal {
        credited_ += amount;
    }

    function earnings(uint256, address) internal view returns (uint256) {
        return earned_;
    }

    function owed() internal view returns (uint256) {
        return earned_ + credited_;
    }
}
