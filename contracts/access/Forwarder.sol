// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";

import {AccessErrors} from "./interfaces/AccessErrors.sol";

/// @title Hands on the calls that a contract has no function for
/// @notice The registry is larger than one contract may be, so it is a chain of parts that run on its storage by
/// DELEGATECALL. Each link is fixed at deployment. Nothing can be added, replaced or upgraded.
abstract contract Forwarder {
    address private immutable NEXT;

    constructor(address next) {
        NEXT = next;
    }

    receive() external payable {
        revert AccessErrors.DirectPaymentRefused();
    }

    fallback(bytes calldata data) external payable returns (bytes memory) {
        return Address.functionDelegateCall(NEXT, data);
    }

    /// @notice The part that comes after this contract. Ask each part in turn to verify the whole chain.
    function nextPart() external view returns (address) {
        return NEXT;
    }
}
