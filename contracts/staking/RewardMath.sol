// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

/// @notice All that a pool reads on every call, in one slot. `RewardMath.store` repeats its layout.
/// @dev The rate never changes, so rewards are counted in NFT-seconds and multiplied by it only when they are paid.
/// @param idle The seconds so far in which NFTs were staked and earned nothing.
/// @param owed NFT-seconds earned and not yet claimed.
/// @param funded NFT-seconds that the balance covered at the last update, the owed ones included.
/// @param rulesId The version of the rules that a new stake gets.
struct PoolState {
    uint40 updatedAt;
    uint40 idle;
    uint32 staked;
    uint56 owed;
    uint56 funded;
    uint16 rulesId;
    bool hasModules;
    bool closed;
}

/// @notice One staker, in one slot.
/// @param idle The pool's `idle` at `updatedAt`.
/// @param owed NFT-seconds earned and not yet claimed.
/// @param stakingTime NFT-seconds ever staked.
struct Staker {
    uint40 updatedAt;
    uint40 idle;
    uint32 staked;
    uint56 owed;
    uint88 stakingTime;
}

/// @title The arithmetic of rewards
library RewardMath {
    /// @notice `self = pool` in one write. The compiler makes that assignment with one write for each field.
    function store(PoolState storage self, PoolState memory pool) internal {
        uint256 word = pool.updatedAt | (uint256(pool.idle) << 40) | (uint256(pool.staked) << 80);
        word |= (uint256(pool.owed) << 112) | (uint256(pool.funded) << 168) | (uint256(pool.rulesId) << 224);
        word |= (SafeCast.toUint(pool.hasModules) << 240) | (SafeCast.toUint(pool.closed) << 248);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sstore(self.slot, word)
        }
    }

    /// @notice Books rewards up to `time`. A second is paid to every staked NFT or to none, so nothing is rounded.
    function advance(PoolState memory pool, uint256 time) internal pure {
        // `paid` is at most `elapsed`, and what it adds to `owed` is at most `funded - owed`.
        unchecked {
            if (pool.staked != 0) {
                uint256 elapsed = time - pool.updatedAt;
                uint256 paid = Math.min(elapsed, secondsLeft(pool));
                pool.owed += uint56(paid * pool.staked);
                pool.idle += uint40(elapsed - paid);
            }
        }
        pool.updatedAt = uint40(time);
    }

    /// @notice Books a staker's share of what `advance` has booked for the pool.
    function catchUp(Staker memory staker, PoolState memory pool) internal pure {
        // The stakers' `owed` add up to the pool's, and 32 bits of NFTs times 40 of time fit `stakingTime`.
        unchecked {
            uint256 elapsed = pool.updatedAt - staker.updatedAt;
            staker.owed += uint56((elapsed - (pool.idle - staker.idle)) * staker.staked);
            staker.stakingTime += uint88(elapsed * staker.staked);
        }
        staker.updatedAt = pool.updatedAt;
        staker.idle = pool.idle;
    }

    /// @notice The whole seconds after `updatedAt` that the funds pay for. Something must be staked.
    function secondsLeft(PoolState memory pool) internal pure returns (uint256) {
        return pool.funded > pool.owed ? (pool.funded - pool.owed) / pool.staked : 0;
    }

    /// @notice The NFT-seconds that `balance` pays for, rounded down. The cap is over two billion NFT-years.
    function covered(uint256 balance, uint256 rate) internal pure returns (uint56) {
        return uint56(Math.min(balance / rate, type(uint56).max));
    }
}
