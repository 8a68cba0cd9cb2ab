// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action} from "../../trust/TrustTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";

/// @title Settling and ending connections, and the moves of a trust model
/// @notice None calls a module, a calendar or discounts, nor a proof unless it pays in. Money owed to the caller is sent at once; if that
/// fails, or if it is owed to anyone else, it is credited. A function that takes accounts acts on their first connections.
interface IAccessMoves {
    /// @notice Member only. Ends a live, fungible connection, or closes a lapsed one.
    /// @param minRefund The least that must come back, in the connection's currency.
    function leaveConnection(uint256 accessId, ConnectionId connectionId, uint256 minRefund) external;

    /// @notice Holder only. Ends a live, fungible connection, refunds it from earnings and then from `pocket`, and
    /// revokes the account's invitations.
    /// @param currency The connection's. Time paid for earlier in another is refunded from earnings, and only falls.
    /// @param pocket Taken from the caller. What the refund does not need is sent back.
    /// @param maxCost The most that it may take from earnings and pocket together.
    function removeConnection(
        uint256 accessId,
        ConnectionId connectionId,
        address currency,
        uint256 pocket,
        uint256 maxCost
    ) external payable;

    /// @notice `removeConnection` with no limit on its cost, which a payment mined just before it can raise.
    function remove(uint256 accessId, address account, address currency, uint256 pocket) external payable;

    /// @notice Makes one move of the connection's trust model, which decides who may make it and when.
    /// @param amount The member's part for `Offer`, `Accept` and `Rule`; the sum for an operator's move; otherwise 0.
    /// @param payment The stage that the member funds with this move, or 0. Additive fees come on top.
    function actOnConnection(
        uint256 accessId,
        ConnectionId connectionId,
        Action action,
        uint256 amount,
        uint128 payment
    ) external payable;

    /// @notice See `actOnConnection`.
    function act(uint256 accessId, address account, Action action, uint256 amount, uint128 payment) external payable;

    /// @notice Applies the passing of time: books what has flowed, applies missed deadlines and frees lapsed seats.
    /// Anyone can call it. Connections with nothing to settle are skipped.
    function settleConnections(uint256 accessId, ConnectionId[] calldata connectionIds) external;

    /// @notice See `settleConnections`.
    function settle(uint256 accessId, address[] calldata accounts) external;

    /// @notice Holder only. Settles these connections, then withdraws all earnings in `currency`.
    function collectConnections(
        uint256 accessId,
        ConnectionId[] calldata connectionIds,
        address currency,
        address to
    ) external returns (uint256 amount);

    /// @notice See `collectConnections`.
    function collect(
        uint256 accessId,
        address[] calldata accounts,
        address currency,
        address to
    ) external returns (uint256 amount);
}
