// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {PoolState, RewardMath} from "contracts/staking/RewardMath.sol";

/// @notice The NFT-seconds that a pool counts as funded cost no more than its balance.
contract FundsCover {
    function check(uint256 balance, uint256 rate) external pure {
        require(rate != 0);
        assert(RewardMath.covered(balance, rate) <= balance / rate);
    }
}

/// @notice A pool that earns for every second that it has left owes no more than is funded.
contract RewardsAreFunded {
    function check(uint32 staked, uint56 owed, uint56 funded) external pure {
        require(staked != 0 && owed <= funded);
        uint256 left = RewardMath.secondsLeft(PoolState(0, 0, staked, owed, funded, 0, false, false));
        assert(owed + left * staked <= funded);
    }
}
