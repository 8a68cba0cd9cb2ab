// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title Asks a contract that nobody vouches for
/// @notice The callee cannot write, revert the caller, use more than `GAS`, or flood memory with its answer.
library Probe {
    uint256 internal constant GAS = 300_000;

    /// @notice The call failed with less gas than it may need, so its failure says nothing about the callee.
    error NotEnoughGas();

    /// @return answer The first word of the answer, or 0 if the call fails or returns less than a word.
    function ask(address target, bytes memory question) internal view returns (uint256 answer) {
        uint256 available = gasleft();
        bool answered;
        // Only assembly can cap the size of an answer.
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            answered := staticcall(GAS, target, add(question, 0x20), mload(question), 0x00, 0x20)
            if and(answered, gt(returndatasize(), 0x1f)) {
                answer := mload(0x00)
            }
        }
        // Without this, a caller could turn a yes into a no by sending too little gas.
        if (!answered && available < GAS + GAS / 16) revert NotEnoughGas();
    }
}
