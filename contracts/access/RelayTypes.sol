// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Permit} from "./AccessTypes.sol";

/// @notice A call to the registry that `account` signs, and anyone sends.
/// @param payer Who pays what the call costs. The zero address means whoever sends it, who always pays ETH.
/// @param maxCost The most that the call may cost, in `currency`.
/// @param nonce Any number that the account has not used or cancelled.
/// @param deadline The last second at which it works.
struct SignedCall {
    address account;
    address payer;
    address currency;
    uint256 maxCost;
    bytes data;
    uint256 nonce;
    uint256 deadline;
}

/// @notice How a token reaches the registry: by an allowance, an ERC-2612 permit or an ERC-3009 authorisation.
enum Method {
    Allowance,
    Permit,
    Authorization
}

/// @notice How a signed call is paid for.
/// @param signature For an authorisation, the payer's `ReceiveWithAuthorization` of `maxCost`, valid after 0 and
/// before `deadline + 1`. Otherwise the payer's signature of the call, if the payer is neither account nor sender.
/// @param authorizationNonce The authorisation's nonce, which must be the call's EIP-712 hash.
struct Funding {
    Method method;
    bytes signature;
    bytes32 authorizationNonce;
    Permit permit;
}

enum NonceState {
    Free,
    Used,
    Cancelled
}
