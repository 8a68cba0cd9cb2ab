// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

struct Errand {
    address target;
    bytes data;
}

/// @dev A new account that mints itself a test token, and then makes some calls.
contract Subscriber {
    constructor(address token, uint256 amount, Errand[] memory errands) {
        Address.functionCall(token, abi.encodeWithSignature("mint(address,uint256)", address(this), amount));
        for (uint256 i; i < errands.length; ++i) Address.functionCall(errands[i].target, errands[i].data);
    }
}

/// @notice Makes many such accounts.
contract Subscribers {
    function add(uint256 count, address token, uint256 amount, Errand[] calldata errands) external {
        for (uint256 i; i < count; ++i) new Subscriber(token, amount, errands);
    }
}
