// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Link} from "contracts/access/core/Links.sol";
import {AccessSlot} from "contracts/access/core/Store.sol";

/// @notice The ledger of one access, in one currency. The real one reaches its storage through assembly, which the
/// checker can't follow.
abstract contract Ledger {
    uint256 internal ofHolder;
    uint256 internal ofMember;
    /// @dev Any one account, so what is proved of its credit holds for every account's.
    address internal someone;
    uint256 internal ofSomeone;
    uint256 internal allCredits;

    function earn(AccessSlot, address, uint256 amount) internal {
        ofHolder += amount;
    }

    function spend(uint256, address, uint256 amount) internal {
        require(amount <= ofHolder);
        ofHolder -= amount;
    }

    function credit(address account, address, uint256 amount) internal {
        allCredits += amount;
        ofSomeone += ifSomeone(account, amount);
    }

    function oweMember(Link memory, uint256 amount) internal {
        ofMember += amount;
    }

    function earnings(uint256, address) internal view returns (uint256) {
        return ofHolder;
    }

    function ifSomeone(address account, uint256 amount) internal view returns (uint256) {
        return account == someone ? amount : 0;
    }

    /// @dev Stands for a function that a property skips. Each pins what the member gets, and so would notice.
    function stray() internal {
        ofMember += 1;
    }

    /// @dev The ledger only adds, so what it holds from here on is what a call has added.
    function beginEmpty() internal view {
        require(ofHolder == 0 && ofMember == 0 && ofSomeone == 0 && allCredits == 0);
    }
}
