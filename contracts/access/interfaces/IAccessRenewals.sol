// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ConnectionId} from "../ConnectionId.sol";

/// @title Paying for more time
/// @notice A payment in ETH must send its exact cost. `termsHash` is from `getOffer`.
interface IAccessRenewals {
    /// @notice Adds `amount` to a running stream, plus any additive fees. The money is the member's. Anyone can pay into
    /// a fungible connection, and only the member into another. Its pinned terms must still be the role's current ones.
    function topUpConnection(
        uint256 accessId,
        ConnectionId connectionId,
        uint128 amount,
        bytes32 termsHash
    ) external payable;

    /// @notice `topUpConnection` for the account's first connection.
    function topUp(uint256 accessId, address account, uint128 amount, bytes32 termsHash) external payable;

    /// @notice Member only. Extends a live connection from its current end, under the role's current terms and with no
    /// discount. Time already paid for keeps its price, and stays non-fungible if it was.
    /// @dev Proofs and modules are checked again. A renewal needs no seat. It needs an invitation only if it is free
    /// and newcomers need one, or if it enters new terms of a role that has become invitation-only.
    /// @param amount The price of all its seats or, for a stream, what to prepay.
    function renewConnection(
        uint256 accessId,
        ConnectionId connectionId,
        uint128 amount,
        bytes32 termsHash
    ) external payable;

    /// @notice `renewConnection` for the caller's first connection.
    function renew(uint256 accessId, uint128 amount, bytes32 termsHash) external payable;
}
