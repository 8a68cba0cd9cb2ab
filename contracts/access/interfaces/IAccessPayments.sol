// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {JoinOrder} from "../AccessTypes.sol";

/// @title The registry's everyday functions: paying in, settling and withdrawing
/// @notice A payment in ETH must send its exact cost. A token must be approved, and deliver all that is sent.
/// Money owed to the caller is sent at once; if that fails, or if it is owed to anyone else, it is credited.
interface IAccessPayments {
    /// @notice Connects the caller and pays, in one step. Reverts unless the terms are the ones that the order names.
    function join(JoinOrder calldata order) external payable;

    /// @notice Adds `amount` to a running stream, plus any additive fees. Anyone can pay; the money is the member's.
    /// @param termsHash From `getOffer`. The connection's pinned terms must still be the role's current ones.
    function topUp(uint256 accessId, address account, uint128 amount, bytes32 termsHash) external payable;

    /// @notice Extends the caller's live connection from its current end, under the role's current terms.
    /// If those have changed, time already paid for keeps its price, and stays non-fungible if it was.
    /// @dev Proofs and modules are checked again. A live member is not new, so needs no seat or approval.
    /// @param amount The price or, for a stream, what to prepay.
    function renew(uint256 accessId, uint128 amount, bytes32 termsHash) external payable;

    /// @notice Applies the passing of time: books what has flowed, applies missed deadlines and frees lapsed seats.
    /// Anyone can call it. Accounts with nothing to settle are skipped.
    function settle(uint256 accessId, address[] calldata accounts) external;

    /// @notice Holder only. Settles these connections, then withdraws all earnings in `currency`.
    function collect(
        uint256 accessId,
        address[] calldata accounts,
        address currency,
        address to
    ) external returns (uint256 amount);

    /// @notice Holder only. Withdraws earnings that are already settled.
    function withdrawEarnings(uint256 accessId, address currency, uint256 amount, address to) external;
}
