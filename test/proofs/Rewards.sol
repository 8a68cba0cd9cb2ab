// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PoolState, RewardMath} from "contracts/staking/RewardMath.sol";
import {Rounding} from "test/proofs/Rounding.sol";

/// @notice A pool counts as funded exactly the whole NFT-seconds that its balance pays for, up to its cap.
contract FundsCover {
    function check(uint256 balance, uint256 rate) external pure {
        require(rate != 0);
        uint256 covered = RewardMath.covered(balance, rate);
        assert(covered == type(uint56).max ? balance / rate >= covered : covered == balance / rate);
    }
}

/// @notice A pool earns for exactly the whole seconds that its unspent funds pay for.
contract RewardsAreFunded {
    function check(uint32 staked, uint56 owed, uint56 funded) external pure {
        require(staked != 0 && owed <= funded);
        uint256 left = RewardMath.secondsLeft(PoolState(0, 0, staked, owed, funded, 0, false, false));
        assert(Rounding.isDown(left, funded - owed, staked));
    }
}
