// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// @dev A new account that makes one call.
contract Passerby {
    constructor(address target, bytes memory data) payable {
        Address.functionCallWithValue(target, data, msg.value);
    }
}

/// @notice Makes the same call from many new accounts, which share the ETH sent.
contract Crowd {
    function callFromEach(uint256 count, address target, bytes calldata data) external payable {
        for (uint256 i; i < count; ++i) new Passerby{value: msg.value / count}(target, data);
    }
}
