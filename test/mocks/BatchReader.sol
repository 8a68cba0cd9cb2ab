// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// Makes many reads in one call.
contract BatchReader {
    function read(address[] calldata targets, bytes[] calldata calls) external view returns (bytes[] memory answers) {
        answers = new bytes[](targets.length);
        for (uint256 i; i < targets.length; ++i) answers[i] = Address.functionStaticCall(targets[i], calls[i]);
    }

    /// ETH, asked for like a token.
    function balanceOf(address account) external view returns (uint256) {
        return account.balance;
    }
}
