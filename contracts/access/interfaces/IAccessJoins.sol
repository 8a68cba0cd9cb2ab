// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {JoinOrder, Permit} from "../AccessTypes.sol";
import {Order} from "../SaleTypes.sol";

/// @title The ways into an access
/// @notice Each reverts unless the terms are the ones that the order names. A token must be approved, and deliver all
/// that is sent. ETH must be the exact cost; under a role with options it may be more, and the change goes back.
interface IAccessJoins {
    /// @notice Opens one of the caller's connections and pays for it. It reverts while that number is in use, so an
    /// order that is sent twice pays once. Buying a plan stops the standing order of any other plan of the caller's.
    function purchase(Order calldata order) external payable;

    /// @notice `purchase` of one seat as the caller's first connection. It refuses an account that has any live one.
    function join(JoinOrder calldata order) external payable;

    /// @notice `join`, approving the token first. A permit that fails, as one already used does, is ignored.
    function joinWithPermit(JoinOrder calldata order, Permit calldata permit) external;

    /// @notice Leaves the connection that the order numbers, and opens the order's in its place.
    /// Reverts if money would stay held, or if leaving returns less than `minRefund`.
    /// From a plan to a dearer one in the same currency, the unused time comes off the price. The additive fees that
    /// were paid on that time count as the new plan's, so a removal returns them.
    function switchConnection(Order calldata order, uint256 minRefund) external payable;

    /// @notice `switchConnection` for the caller's first connection.
    function changeRole(JoinOrder calldata order) external payable;
}
