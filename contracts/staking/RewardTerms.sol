// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Currency} from "../common/Currency.sol";
import {IPoolSettings, PoolConfig} from "./IPoolSettings.sol";

/// @title A pool's reward currency and rate
/// @notice They are appended to the clone's code, so they cannot change and cost no storage read.
library RewardTerms {
    /// @dev The length of an ERC-1167 clone without its arguments.
    uint256 private constant CLONE_SIZE = 0x2d;
    /// @dev Any count of NFT-seconds times this is far from overflowing.
    uint256 private constant MAX_RATE = type(uint96).max;

    /// @notice Checks the terms, and gives the arguments to append to a clone.
    function encode(PoolConfig calldata config) internal view returns (bytes memory) {
        uint256 rate = config.rewardPerSecond;
        if (rate == 0 || rate > MAX_RATE) revert IPoolSettings.InvalidRewardRate(rate, MAX_RATE);
        Currency.validate(config.rewardCurrency);
        return abi.encode(config.rewardCurrency, rate);
    }

    /// @notice The terms of the calling clone.
    function read() internal view returns (address currency, uint256 rate) {
        // `Clones.fetchCloneArgs` does the same through a new array, at several times the gas.
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            extcodecopy(address(), 0x00, CLONE_SIZE, 0x40)
            currency := mload(0x00)
            rate := mload(0x20)
        }
    }
}
