// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {IPoolSettings, PoolConfig} from "./IPoolSettings.sol";

/// @notice One version of a pool's waits, in one slot. A stored version never changes, and a position points at one.
/// @param boundary When epoch number `boundaryEpoch` starts. It and all later ones last `epochLength`.
/// @param earlierLength The length of the one epoch that may still be running before `boundary`.
struct Rules {
    uint32 minStakingTime;
    uint32 lockPeriod;
    uint32 unbondingPeriod;
    uint32 epochLength;
    uint32 earlierLength;
    uint40 boundary;
    uint40 boundaryEpoch;
}

/// @title The arithmetic of holds and epochs
/// @dev Each setter checks its limit before it narrows the value.
library PoolRules {
    uint256 internal constant MAX_HOLD = 4 * 365 days;
    uint256 internal constant MAX_UNBONDING = 90 days;

    function create(PoolConfig calldata config, uint256 time) internal pure returns (Rules memory self) {
        if (config.minStakingTime > MAX_HOLD) revert IPoolSettings.HoldTooLong(config.minStakingTime, MAX_HOLD);
        self.minStakingTime = uint32(config.minStakingTime);
        self.epochLength = _validLength(config.epochLength);
        self.boundary = uint40(time);
        self.boundaryEpoch = 1;
        setLock(self, config.lockPeriod, time);
        setUnbonding(self, config.unbondingPeriod);
    }

    function setUnbonding(Rules memory self, uint256 period) internal pure {
        if (period > MAX_UNBONDING) revert IPoolSettings.UnbondingTooLong(period, MAX_UNBONDING);
        self.unbondingPeriod = uint32(period);
    }

    function setLock(Rules memory self, uint256 epochs, uint256 time) internal pure {
        _checkLock(epochs, Math.max(lengthAt(self, time), self.epochLength));
        self.lockPeriod = uint32(epochs);
    }

    /// @notice The running epoch keeps its length and its end.
    function setEpochLength(Rules memory self, uint256 length, uint256 time) internal pure {
        (uint256 number, uint256 endsAt) = epochAt(self, time);
        self.earlierLength = lengthAt(self, time);
        self.epochLength = _validLength(length);
        self.boundary = uint40(endsAt);
        self.boundaryEpoch = uint40(number + 1);
        _checkLock(self.lockPeriod, length);
    }

    function epochAt(Rules memory self, uint256 time) internal pure returns (uint256 number, uint256 endsAt) {
        if (time < self.boundary) return (self.boundaryEpoch - 1, self.boundary);
        uint256 passed = (time - self.boundary) / self.epochLength;
        return (self.boundaryEpoch + passed, self.boundary + (passed + 1) * self.epochLength);
    }

    function lengthAt(Rules memory self, uint256 time) internal pure returns (uint32) {
        return time < self.boundary ? self.earlierLength : self.epochLength;
    }

    /// @notice The hold of an NFT that is staked at `time`.
    function holdAt(Rules memory self, uint256 time) internal pure returns (uint256) {
        return Math.max(self.minStakingTime, uint256(self.lockPeriod) * lengthAt(self, time));
    }

    function _validLength(uint256 length) private pure returns (uint32) {
        if (length == 0 || length > MAX_HOLD) revert IPoolSettings.InvalidEpochLength(length, MAX_HOLD);
        return uint32(length);
    }

    function _checkLock(uint256 epochs, uint256 length) private pure {
        if (epochs > MAX_HOLD / length) revert IPoolSettings.LockTooLong(epochs, length, MAX_HOLD);
    }
}
