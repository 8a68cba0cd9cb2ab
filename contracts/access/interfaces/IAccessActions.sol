// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action} from "../../trust/TrustTypes.sol";
import {JoinOrder, Permit} from "../AccessTypes.sol";

/// @title The registry's other ways in, and the moves of a trust model
interface IAccessActions {
    /// @notice `join`, approving the token first. A permit that fails, as one already used does, is ignored.
    function joinWithPermit(JoinOrder calldata order, Permit calldata permit) external;

    /// @notice Leaves the caller's fungible connection and joins another role. Reverts if money would stay held.
    function changeRole(JoinOrder calldata order) external payable;

    /// @notice The account or the holder only. Drops the account's request and invitations, as `disconnect` does, but
    /// reverts if the account has joined meanwhile, so it never ends a connection or moves money.
    function dropRequest(uint256 accessId, address account) external;

    /// @notice Holder only. Ends a live, fungible connection and refunds it from earnings, then from `pocket`.
    /// @param pocket Taken from the caller in `currency`. What the refund does not need is sent back.
    function remove(uint256 accessId, address account, address currency, uint256 pocket) external payable;

    /// @notice Makes one move of the connection's trust model, which decides who may make it and when.
    /// @param amount The member's part for `Offer`, `Accept` and `Rule`; the sum for an operator's move; otherwise 0.
    /// @param payment The stage that the member funds with this move, or 0. Additive fees come on top.
    function act(uint256 accessId, address account, Action action, uint256 amount, uint128 payment) external payable;

    /// @notice Withdraws money credited to the caller.
    function withdrawCredit(address currency, uint256 amount, address to) external;
}
